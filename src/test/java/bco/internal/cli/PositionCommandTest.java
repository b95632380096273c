package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Node;
import bco.testing.Bco;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PositionCommandTest {
  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text.replace('\'', '"'));
  }

  /** In John's position a disc has the radius 2, so M(K°) = ½ and M = 1/√2. */
  @Test
  void theDocumentOfADisc() throws IOException {
    Path disc = file("disc.json", "{'type':'ball','radius':6,'centre':['1/3',20]}");
    assertThat(Bco.run("position", disc, "--method", "john", "--json").out().replace('"', '\''))
        .isEqualTo(
            "{'matrix':[['1/3','0'],['0','1/3']],'shift':['1/3','20'],"
                + "'body':{'type':'ellipsoid','q':[['0.25','0'],['0','0.25']]},"
                + "'inverse':[['3','0'],['0','3']],'dimension':2,'method':'john','scale':'1',"
                + "'alreadyRound':false,'meanWidth':{'kind':'enclosed','lower':'0.5','upper':'0.5'},"
                + "'m':{'kind':'enclosed','lower':'0.7071067','upper':'0.7071068'}}\n");
  }

  @Test
  void theTextOfADisc() throws IOException {
    Path disc = file("disc.json", "{'type':'ball','radius':4,'dimension':2}");
    assertThat(Bco.run("position", disc, "--method", "JOHN").out())
        .isEqualTo(
            """
            method      john
            confirmed   B(1) in K in B(6)
            mean width  [0.5, 0.5] (enclosed)
            M           [0.7071067, 0.7071068] (enclosed)
            map         y = T(x - c)
            c           [0, 0]
            T           [0.5, 0]
                        [0, 0.5]
            K           {"type":"ellipsoid","q":[["0.25","0"],["0","0.25"]]}
            The body was round already, so run and play use it as it is.
            """);
  }

  /** A polar-isotropic square has the radius √(2/3), and 1/0.8164 is 1.2249. */
  @Test
  void anEnlargementAndAnEstimateAreOwnedUpTo() throws IOException {
    Path square = file("square.json", "{'type':'box','radius':9,'dimension':2}");
    assertThat(Bco.run("position", square, "--method", "polar-isotropic").out())
        .contains(
            "then enlarged by about 1.2249 to hold B(1)", "(estimated, standard error 0.00088)")
        .doesNotContain("already");
    Node document = Bco.run("position", square, "--json").json();
    assertThat(document.get("method").text()).isEqualTo("isotropic");
    assertThat(document.get("m").get("kind").text()).isEqualTo("estimated");
  }

  @Test
  void refusalsExitWithTwo() throws IOException {
    Path ray = file("ray.ine", "begin\n1 2 integer\n1 1\nend\n");
    assertThat(Bco.run("position", ray))
        .isEqualTo(
            new Bco(2, "", "bco: " + ray + ": the set is unbounded: it holds a half-line\n"));
    Bco misuse = Bco.run("position", ray, "--method", "jon");
    assertThat(misuse.exitCode()).isEqualTo(2);
    assertThat(misuse.err()).contains("expected isotropic, polar-isotropic or john");
  }

  /** The cross-polytope in d = 30 has 2³⁰ facets. */
  @Test
  @Tag("slow")
  void aPolytopeBeyondTheLimitsIsRefused() throws IOException {
    List<Vector> vertices =
        IntStream.range(0, 60)
            .mapToObj(i -> Vector.unit(30, i / 2).times(Rational.of(i % 2 == 0 ? 1 : -1)))
            .toList();
    Bco refusal =
        Bco.run("position", file("cross.json", "{'type':'polytope','vertices':" + vertices + "}"));
    assertThat(refusal.exitCode()).isEqualTo(2);
    assertThat(refusal.err()).contains("beyond the limits");
  }
}
