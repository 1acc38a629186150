namespace Headpin.Logs.Tables;

/// <summary>
/// What logs call their columns: lower case, spaces and punctuation dropped, the likeliest first. A dash stands for no word at all.
/// Names match whole, which keeps out look-alikes such as "Opponent score" and "Handicap total".
/// </summary>
internal static class Vocabulary
{
    public static readonly string[] Bowler = List(
        "bowler bowlername player playername name fullname athlete person who member user username nickname firstname spieler "
        + "joueur jugador speler giocatore nom nombre naam nome bowlerid playerid");

    public static readonly string[] Surname = List("lastname surname");

    public static readonly string[] Date = List(
        "date gamedate datebowled dateplayed matchdate sessiondate leaguedate bowledon playedon playedat datetime timestamp datum "
        + "fecha when");

    public static readonly string[] Rules = List("rules ruleset rule variant scoring");

    public static readonly string[] Total = List(
        "scratch scratchscore scratchtotal score gamescore finalscore totalscore myscore gametotal total final recorded totalpins "
        + "pinfall pins tot punkte ergebnis gesamt summe puntos puntuación punteggio totale totaal");

    /// <summary>Totals only where a table has no other scores, as leagues also award points and results for a win.</summary>
    public static readonly string[] LastResortTotal = List("points pts result scores");

    public static readonly string[] Notation = List(
        "marks notation rolls frames throws balls shots scorecard scoresheet linescore framescores gamestring sequence line game "
        + "result score pins");

    /// <summary>The names for notation that mean nothing else, so that words under one are a mistake.</summary>
    public static readonly string[] SureNotation = List("marks notation gamestring");

    public static readonly string[] Series = List("game gamescore g gm score spiel partie partida juego string");

    public static readonly string[] Remarks = List("notes note comments comment remarks");

    public static readonly string[] GameCount = List("games gamesplayed gamesbowled");

    public static readonly string[] Frame = List("frame framenumber frameno framenum frameid fr");

    public static readonly string[] GameNumber = List("game gamenumber gameno gamenum gameid");

    public static readonly string[] BallNumber = List(
        "ball roll throw shot delivery attempt ballnumber ballno rollnumber rollno thrownumber shotnumber");

    /// <summary>What fell, in a table with a row for each frame or ball.</summary>
    public static readonly string[] RowBalls = List(
        "marks mark pinsdown pinsknocked pinsknockeddown pincount count pins pinfall result balls rolls throws");

    // The rest are what a numbered column is about, as "split" in Frame3Ball1Split.
    public static readonly string[] Balls = List(
        "- mark marks result count pincount pinsdown pinsknocked pinsknockeddown knocked down pinfall pins round score");

    public static readonly string[] Leaves = List(
        "leave leaves left pinsleft pinleft pinsstanding standing pinsremaining remaining pinsleftstanding");

    public static readonly string[] Splits = List("split issplit");

    public static readonly string[] Fouls = List("foul isfoul");

    public static readonly string[] RunningTotals = List("total runningtotal running cumulative cum cumulativescore score points -");

    private static string[] List(string names) => Array.ConvertAll(names.Split(' '), name => name == "-" ? "" : name);
}
