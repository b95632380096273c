package bco.internal.cli;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.testing.Bco;
import bco.testing.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path directory;

  /** One round with w = 1: X = A = ½, the loss is ¾, and the best point −1 has the loss 0. */
  private static Problems oneRound() {
    return Problems.small().with("rounds", "1").without("seed").with("draws", "{'gaussian':[[1]]}");
  }

  @Test
  void printsASummaryAndWritesTheTrace() throws IOException {
    Path trace = directory.resolve("trace");
    Path problem = oneRound().with("setting", "'adversarial'").in(directory);
    Bco run = Bco.run("run", problem, "--no-checks", "--digits", 4, "--trace", trace);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .isEqualTo(
            """
            run        adversarial, d = 1, 1 of 1 rounds
            regret     in [0.74999999, 0.75000001]
            best       [-1]
            recommends [0]
            bonuses    1, in round 1
            restarts   none
            digits     4 shown, not compared with a finer run
            """);
    // R = 2·exp(−3/2), g = 8·YR and H = 24·YR.
    assertThat(Files.readString(trace).replace('"', '\''))
        .isEqualTo(
            "{'format':'bco-trace/1','command':'run','arithmetic':'decimal:4','setting':'adversarial','dimension':1,"
                + "'body':{'type':'polytope','a':[['1'],['-1']],'b':['1','1']},'tuning':{'eta':'0.2',"
                + "'lambda':'0.5','sigma2':'0.25','epsilon':'0.2','gamma':'0.1','fmax':'9'},'rounds':1}\n"
                + "{'t':1,'mu':['0'],'precision':[['4']],'w':['1'],'x':['0.5'],'action':['0.5'],"
                + "'observed':'0.75','y':'0.75','g':['2.678'],'h':[['8.033']],'bonus':true,'restart':false}\n");
  }

  @Test
  void checksAndReportsUnlessToldNotTo() {
    Path page = directory.resolve("page.html");
    Path problem = oneRound().in(directory);
    Node json = Bco.run("run", problem, "--json", "--digits", 9, "--report", page).json();
    assertThat(json.get("rounds").text()).isEqualTo("1");
    assertThat(json.get("sharedDigits").text()).isEqualTo("9");
    assertThat(json.get("regret").get("upper").number()).isBetween(q("0.75"), q("0.750000001"));
    assertThat(json.get("checks").items())
        .anyMatch(check -> check.get("id").text().equals("lem:cov"));
    assertThat(json.find("position")).isEmpty();
    assertThat(page)
        .content()
        .contains(
            "bco run problem.json",
            "9 of 9 agree with a run at 18",
            "Covariance sandwich",
            "\"rounds\":[1]");
    assertThat(Bco.run("run", problem).out()).contains("\n\nstatement ");
    assertThat(Bco.run("run", problem, "--json", "--no-checks").json().get("checks").items())
        .isEmpty();
  }

  @Test
  void aBreakdownNamesItsRoundAndWitnessAndKeepsTheTrace() throws IOException {
    Path trace = directory.resolve("trace");
    Path problem = Problems.breakingInRoundTwo().in(directory);
    Bco run = Bco.run("run", problem, "--json", "--no-checks", "--trace", trace);
    assertThat(run.exitCode()).isEqualTo(4);
    assertThat(run.err())
        .contains(
            "breakdown in round 2",
            "witness direction [1], in the problem's own coordinates; try a smaller eta");
    assertThat(run.json().get("breakdown").get("round").text()).isEqualTo("2");
    assertThat(run.json().get("breakdown").get("witness").vector(1)).isEqualTo(vec("1"));
    assertThat(Files.readAllLines(trace)).hasSize(2);
    assertThat(Bco.run("run", problem, "--no-checks").out())
        .contains("1 of 3 rounds\nstopped    breakdown");
  }

  @Test
  void pointsAreInTheUsersCoordinatesAndTheTraceSaysHowToGetThere() throws IOException {
    Path trace = directory.resolve("trace");
    Path problem =
        oneRound()
            .with("body", "{'type':'box','lower':[100],'upper':[101]}")
            .with("loss", "{'type':'max-affine','slopes':[[-1]],'offsets':[101]}")
            .in(directory);
    Node json = Bco.run("run", problem, "--json", "--no-checks", "--trace", trace).json();
    assertThat(json.get("bestPoint").vector(1).round(15)).isEqualTo(vec("101"));
    List<String> lines = Files.readAllLines(trace);
    Node position = JsonInput.parse(lines.get(0), "header", 1).get("position");
    Node round = JsonInput.parse(lines.get(1), "round", 2);
    Vector paidAt = vec("101").minus(Vector.of(round.get("observed").number()));
    assertThat(
            position.get("matrix").matrix(1).times(paidAt.minus(position.get("shift").vector(1))))
        .isEqualTo(round.get("action").vector(1));
    assertThat(json.get("position").get("matrix").matrix(1)).isNotEqualTo(mat("1"));
  }

  @Test
  void setsAreNamedByTheirElements() {
    Path problem =
        Problems.onSets().with("rounds", "1").with("tuning", "{'preset':'cautious'}").in(directory);
    assertThat(Bco.run("run", problem, "--no-checks").out())
        .contains(
            "on the positioned body",
            "best       the set [0]\n",
            "recommends the set []\n",
            "notes      the cautious preset");
    assertThat(Bco.run("run", problem, "--no-checks", "--json").out())
        .contains("\"bestSet\":[0]", "\"recommendedSet\":[]");
  }

  @Test
  void badInputLeavesEveryFileAsItWas() throws IOException {
    Path trace = Files.writeString(directory.resolve("trace"), "precious");
    Path problem = Problems.small().with("rounds", "'many'").in(directory);
    Bco run = Bco.run("run", problem, "--trace", trace);
    assertThat(run)
        .isEqualTo(
            new Bco(
                2,
                "",
                "bco: "
                    + problem
                    + ": line 1: rounds: \"many\" is not a number"
                    + System.lineSeparator()));
    assertThat(trace).hasContent("precious");

    Problems.small().in(directory);
    assertThat(Bco.run("run", problem, "--trace", problem).exitCode()).isEqualTo(2);
    assertThat(Bco.run("run", problem, "--report", problem).exitCode()).isEqualTo(2);
    assertThat(problem).hasContent(Problems.small().text());
  }

  @Test
  void aPlayedTraceIsKeptWithItsModeAndARunsOwnIsReplaced() throws IOException {
    Path trace = directory.resolve("t.jsonl");
    Path problem = Problems.small().in(directory);
    Bco.withInput("0.125\n", "play", problem, "--trace", trace);
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-------");
    String played = Files.readString(Files.setPosixFilePermissions(trace, mode));
    Path taken = Files.writeString(directory.resolve("t.kept-1.jsonl"), "earlier");
    Path kept = directory.resolve("t.kept-2.jsonl");

    Bco run = Bco.run("run", problem, "--no-checks", "--trace", trace);

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("kept as " + kept);
    assertThat(Files.readString(kept)).isEqualTo(played).contains("0.125");
    assertThat(Files.getPosixFilePermissions(kept)).isEqualTo(mode);
    assertThat(taken).hasContent("earlier");
    assertThat(Files.readAllLines(trace)).hasSize(4);
    assertThat(Bco.run("run", oneRound().in(directory), "--no-checks", "--trace", trace).err())
        .isEmpty();
    assertThat(Files.readAllLines(trace)).hasSize(2);
    assertThat(directory.toFile().list()).hasSize(4);
  }

  @Test
  void theBestPointAndTheRecommendationLieInTheBodyAsPrinted() {
    // The second mean is on the edge of K_ε, and 5/3 rounds up to any number of digits.
    Path problem =
        Problems.small()
            .with("rounds", "2")
            .with("body", "{'type':'box','radius':'5/3'}")
            .with("loss", "{'type':'max-affine','slopes':[[0.3]],'offsets':[0.5]}")
            .with("tuning", "{'eta':99,'lambda':0.01,'sigma2':0.25,'epsilon':1e-9,'fmax':999}")
            .in(directory);
    Node json = Bco.run("run", problem, "--no-checks", "--json", "--digits", 3).json();
    List<Rational> points = new ArrayList<>();
    Stream.of("bestPoint", "recommendation")
        .forEach(name -> points.add(json.get(name).vector(1).get(0)));
    Bco.run("run", problem, "--no-checks")
        .out()
        .lines()
        .filter(line -> line.matches("(best|recommends) .*"))
        .forEach(line -> points.add(q(line.replaceAll(".*\\[|]", ""))));
    assertThat(points).hasSize(4).allSatisfy(x -> assertThat(x).isBetween(q("-5/3"), q("-1.66")));
  }

  @Test
  void writtenNoiseFarOutOfRangeIsNotedAndWitnessesNameTheirCoordinates() {
    Path problem =
        Problems.breakingInRoundTwo()
            .with("body", "{'type':'box','radius':0.5}")
            .with("draws", "{'gaussian':[[0],[0],[0]],'noise':[999.5,0,0]}")
            .in(directory);
    Bco run = Bco.run("run", problem, "--digits", 6);
    assertThat(run.out())
        .contains(
            "notes      the loss of round 1 is 1000, far outside",
            "A witness of a check is in the positioned coordinates.");
    assertThat(run.err()).contains("in the positioned coordinates; the loss of round 1 is 1000");
  }

  @Test
  void digitsAreLimited() {
    Path problem = oneRound().in(directory);
    assertThat(Bco.run("run", problem, "--no-checks", "--digits", 1).exitCode()).isZero();
    assertThat(Bco.run("run", problem, "--digits", 0).err())
        .contains("--digits: must be from 1 to 2000, found 0");
    assertThat(Bco.run("run", problem, "--digits", 2001).exitCode()).isEqualTo(2);
  }
}
