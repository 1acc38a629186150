using Headpin.Logs.Readings;
using Headpin.Records.Archive;

namespace Headpin.Logs.Tables;

/// <summary>
/// What logs call their columns: lower case, spaces and punctuation dropped, the likeliest first. A dash stands for no
/// word at all. Names match whole, which keeps out look-alikes such as "Opponent score" and "Handicap total".
/// </summary>
internal static class Vocabulary
{
    public static readonly string[] Bowler = List(
        "bowler bowlername player playername name fullname athlete person who member user username nickname firstname "
        + "spieler joueur jugador speler giocatore nom nombre naam nome bowlers players names bowlerid playerid");

    /// <summary>Words that, anywhere in a header, speak of a person.</summary>
    public static readonly string[] PersonWords = List(
        "bowler player athlete person member user username nickname nick alias handle participant competitor teammate "
        + "student initials who");

    public static readonly string[] Surname = List("lastname surname familyname");

    public static readonly string[] Date = List(
        "date gamedate datebowled dateplayed matchdate sessiondate leaguedate bowledon playedon playedat datetime "
        + "timestamp datum "
        + "fecha when");

    public static readonly string[] Rules = List("rules ruleset rule variant scoring");

    public static readonly string[] Total = List(
        "scratch scratchscore scratchtotal score gamescore finalscore totalscore myscore gametotal total final "
        + "recorded totalpins pinstotal scoretotal totalpinfall pinfall pins tot punkte ergebnis gesamt summe puntos "
        + "puntuación punteggio totale totaal");

    /// <summary>
    /// Totals only where a table has no other scores, as leagues also award points and results for a win.
    /// </summary>
    public static readonly string[] LastResortTotal = List("points pts result scores");

    public static readonly string[] Notation = List(
        "marks notation rolls frames throws balls shots scorecard scoresheet linescore framescores gamestring sequence "
        + "line game "
        + "result score pins");

    /// <summary>The names for notation that mean nothing else, so that words under one are a mistake.</summary>
    public static readonly string[] SureNotation = List("marks notation gamestring");

    public static readonly string[] Series = List(
        "gamescratch scratchgame gscratch scratch game gamescore scoregame gscore g gm score spiel partie partida "
        + "juego string");

    public static readonly string[] Remarks = List("notes note comments comment remarks");

    public static readonly string[] GameCount = List(
        "games gamesplayed gamesbowled gms gp played totalgames numgames numberofgames noofgames gamecount gamescount "
        + "spiele");

    public static readonly string[] Frame = List("frame framenumber frameno framenum frameid fr");

    public static readonly string[] GameNumber = List("gamenumber gameno gamenum game gm gameindex gameid");

    public static readonly string[] BallNumber = List(
        "ball roll throw shot delivery attempt ballnumber ballno rollnumber rollno thrownumber shotnumber");

    /// <summary>What fell, in a table with a row for each frame or ball.</summary>
    public static readonly string[] RowBalls = List(
        "marks mark pinsdown pinsknocked pinsknockeddown pincount count pins pinfall result balls rolls throws");

    /// <summary>Columns whose ticks or words say that a game was bowled.</summary>
    public static readonly string[] Presence =
        List("present attended attendance bowled actual real regular active here");

    public static readonly string[] Status = List("status flag code type scoretype bowlertype");

    /// <summary>What tells one series from another. Those after "team" sometimes number the games instead.</summary>
    public static readonly string[] SeriesWords = List(
        "series session week wk night visit squad shift team round match block type category mode kind");

    /// <summary>Words for the figures of a table of standings, each kind on a line.</summary>
    public static readonly string[][] StandingsWords =
    [
        List("avg average averages ave mean schnitt moyenne promedio"),
        List("high highest hi best low lowest hg hs hgs hss hgh hsh shg shs"),
        List("won wins lost losses ties record wl"),
        List("rank ranking place pos position standing"),
    ];

    public static readonly string[] HandicapWords = List("handicap hdcp hcp hdc hc hcap hndcp");

    /// <summary>Other words that show a column to hold neither a bowler's games nor a bowler's name.</summary>
    public static readonly string[] AsideWords = List(
        "total totals tot sum series diff difference opp opponent opponents against vs versus points pts strikes "
        + "strike spares "
        + "spare opens splits fouls gutters speed rpm revs weight age id no num number cost price paid fee temp "
        + "weather year "
        + "season team running cumulative rolling moving goal target par winner result gender sex hand percent pct "
        + "rate time "
        + "duration city state country coach division class maximum minimum min median stdev possible entering book "
        + "index");

    /// <summary>Each fact, the meaning of a column that holds it, and the words for it.</summary>
    public static readonly (SeriesFact Fact, Meaning Meaning, string[] Words)[] Facts =
    [
        (SeriesFact.League, Meaning.League, List("league event tournament competition liga ligue")),
        (SeriesFact.Centre, Meaning.Centre, List("centre center alley house location venue place")),
        (SeriesFact.Lane, Meaning.Lane, List("lane lanes pair bahn")),
        (SeriesFact.Ball, Meaning.Ball, List("ball equipment")),
        (SeriesFact.Oil, Meaning.Oil, List("oil pattern condition")),
        (SeriesFact.Note, Meaning.Note, Remarks),
    ];

    // The rest are what a numbered column is about, as "split" in Frame3Ball1Split.
    public static readonly string[] Balls = List(
        "- mark marks result count pincount pinsdown pinsknocked pinsknockeddown knocked down pinfall pins round "
        + "score");

    public static readonly string[] Leaves = List(
        "leave leaves left pinsleft pinleft pinsstanding standing pinsremaining remaining pinsleftstanding");

    public static readonly string[] Splits = List("split issplit");

    public static readonly string[] Fouls = List("foul isfoul");

    public static readonly string[] RunningTotals =
        List("total runningtotal running cumulative cum cumulativescore score points -");

    private static readonly string[] InNicknames = List(
        "strike strikes spare spares splits gutters hand price coach city min hi low par won mean speed time book ave");

    private static readonly HashSet<string> Asides =
        [.. AsideWords, .. HandicapWords, .. GameCount, .. StandingsWords.SelectMany(words => words)];

    private static readonly HashSet<string> ColumnWords =
    [
        .. Bowler, .. Date, .. Total, .. Notation, .. Frame, .. GameNumber, .. SeriesWords, .. Asides,
        .. Facts.SelectMany(fact => fact.Words), "oilpattern", "bowlingball", "bowlingalley", "day",
    ];

    /// <summary>Whether logs use this, on its own, to name a column.</summary>
    public static bool IsColumnWord(string key) => ColumnWords.Contains(key);

    /// <summary>Whether the word names something other than a bowler, or their games.</summary>
    public static bool IsAside(string word) => Asides.Contains(word);

    /// <summary>
    /// The same for a header's words. Some are in nicknames too, as in "Spare Me", and then need company.
    /// </summary>
    public static bool IsAside(List<string> words)
    {
        if (words is ["team" or "home" or "away", var person, ..] && PersonWords.Contains(person))
            return false;
        return IsAside(string.Concat(words)) || words.Exists(word => IsAside(word)
            && (!InNicknames.Contains(word)
                || words.TrueForAll(other => IsColumnWord(other) || char.IsAsciiDigit(other[0]))));
    }

    /// <summary>The fact that a whole label names, as "oilpattern" and "leaguename" do.</summary>
    public static SeriesFact? FactNamed(string key)
    {
        key = key.StartsWith("bowling", StringComparison.Ordinal) ? key["bowling".Length..] : key;
        foreach (var (fact, _, words) in Facts)
        {
            if (Array.Exists(words, word => key.StartsWith(word, StringComparison.Ordinal)
                && key[word.Length..] is "" or "name" or "pattern" or "used" or "no" or "number" or "pair" or "id"))
                return fact;
        }

        return null;
    }

    private static string[] List(string names) => Array.ConvertAll(names.Split(' '), name => name == "-" ? "" : name);
}
