using Headpin.Physics;
using Headpin.Play.Coaching;
using Headpin.Play.Lessons;

namespace Headpin.Play.Tests;

public class LessonTests
{
    [Theory]
    [InlineData(Hand.Right)]
    [InlineData(Hand.Left)]
    public void Doing_as_each_prompt_says_finishes_in_three_balls(Hand hand)
    {
        var lesson = new Lesson();
        for (var ball = 0; ball < 3; ball++)
        {
            var thrown = lesson.Layout(hand).Intending(Follow(lesson, hand));
            lesson = lesson.After(thrown, Simulator.Bowl(thrown)).Next;
        }

        Assert.True(lesson.IsOver);
    }

    [Fact]
    public void Six_gutter_balls_finish_it_too()
    {
        var topics = new List<Topic>();
        for (var lesson = new Lesson(); !lesson.IsOver;)
        {
            topics.Add(lesson.Topic);
            var thrown = Script.Gutter(lesson.Layout(Hand.Right));
            lesson = lesson.After(thrown, Simulator.Bowl(thrown)).Next;
        }

        Assert.Equal([Topic.Straight, Topic.Straight, Topic.Hook, Topic.Hook, Topic.Spare, Topic.Spare], topics);
    }

    private static Aim Follow(Lesson lesson, Hand hand)
    {
        var aim = Aim.Opening(hand);
        for (var step = 0; step < 60; step++)
        {
            var prompt = lesson.Prompt(aim, hand);
            var way = Says("left") ? -1 : 1;
            if (Says("Hook's"))
                aim = aim.Stepped(Axis.Hook, way);
            else if (Says("Drag"))
                aim = aim.Stepped(Axis.Stand, way);
            else if (Says("Line up"))
                aim = Aim.Of(Coach.Advise(lesson.Layout(hand).Intending(aim)).Delivery);
            else
                return aim;

            bool Says(string words) => prompt.Contains(words, StringComparison.Ordinal);
        }
        throw new InvalidOperationException("The prompts never came to a throw.");
    }
}
