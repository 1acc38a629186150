namespace Headpin.Records.Tables;

/// <summary>
/// What logs call their columns: lower case, spaces and punctuation dropped, the likeliest first. A dash stands for no word at all.
/// Names match whole, which keeps out look-alikes such as "Opponent score" and "Handicap total".
/// </summary>
internal static class Vocabulary
{
    public const string Bowler = "bowler bowlername player playername name fullname athlete person who member user username nickname "
        + "firstname spieler joueur jugador speler giocatore nom nombre naam nome bowlerid playerid";

    public const string Surname = "lastname surname";

    public const string Date = "date gamedate datebowled dateplayed matchdate sessiondate leaguedate bowledon playedon playedat datetime "
        + "timestamp datum fecha when";

    public const string Rules = "rules ruleset rule variant scoring";

    public const string Total = "scratch scratchscore scratchtotal score gamescore finalscore totalscore myscore gametotal total final "
        + "recorded totalpins pinfall pins tot punkte ergebnis gesamt summe puntos puntuación punteggio totale totaal";

    /// <summary>Totals only where a table has no other scores, as leagues also award points and results for a win.</summary>
    public const string LastResortTotal = "points pts result scores";

    public const string Notation = "marks notation rolls frames throws balls shots scorecard scoresheet linescore framescores "
        + "gamestring sequence line game result score pins";

    public const string Series = "game gamescore g gm score spiel partie partida juego string";

    public const string Remarks = "notes note comments comment remarks";

    public const string Frame = "frame framenumber frameno framenum frameid fr";

    public const string GameNumber = "game gamenumber gameno gamenum gameid";

    public const string BallNumber = "ball roll throw shot delivery attempt ballnumber ballno rollnumber rollno thrownumber shotnumber";

    /// <summary>What fell, in a table with a row for each frame or ball.</summary>
    public const string RowBalls = "marks mark pinsdown pinsknocked pinsknockeddown pincount count pins pinfall result balls rolls throws";

    // The rest are what a numbered column is about, as "split" in Frame3Ball1Split.
    public const string Balls = "- mark marks result count pincount pinsdown pinsknocked pinsknockeddown knocked down pinfall pins round score";

    public const string Leaves = "leave leaves left pinsleft pinleft pinsstanding standing pinsremaining remaining pinsleftstanding";

    public const string Splits = "split issplit";

    public const string Fouls = "foul isfoul";

    public const string RunningTotals = "total runningtotal running cumulative cum cumulativescore score points -";
}
