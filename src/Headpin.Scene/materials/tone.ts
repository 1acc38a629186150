const knee = 0.75;

/** Rolls bright values off towards white instead of clipping them, so that lit white things keep their form. */
export const tone = (value: number) => (value < knee ? value : 1 - (1 - knee) ** 2 / (value + 1 - 2 * knee));

export const toneGlsl = /* glsl */ `
  vec3 tone(vec3 value) {
    return min(value, ${knee}) + ${1 - knee} - ${(1 - knee) ** 2} / (max(value, ${knee}) + ${1 - 2 * knee});
  }`;
