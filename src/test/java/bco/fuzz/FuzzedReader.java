package bco.fuzz;

import bco.internal.algorithm.Setting;
import bco.internal.cli.Main;
import bco.internal.conformance.challenge.Challenge;
import bco.internal.conformance.challenge.ChallengeReport;
import bco.internal.conformance.challenge.Contestant;
import bco.internal.conformance.challenge.ProgramContestant;
import bco.internal.conformance.driver.PackedCase;
import bco.internal.conformance.driver.Selection;
import bco.internal.conformance.driver.Session;
import bco.internal.conformance.process.JunitXml;
import bco.internal.conformance.process.Peer;
import bco.internal.exact.Rational;
import bco.internal.format.BadInput;
import bco.internal.format.JsonInput;
import bco.internal.format.Limits;
import bco.internal.format.Node;
import bco.internal.format.Numbers;
import bco.internal.format.ProblemReader;
import bco.testing.Problems;
import bco.testing.Released;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Each of bco's readers, with valid inputs for a fuzzer to start from. */
enum FuzzedReader {
  /** Only read, since a valid problem may ask for 10⁹ rounds. */
  PROBLEMS {
    @Override
    Stream<String> seeds() {
      Stream<String> bodies =
          Stream.of(
              "{'type':'lp-ball','p':3,'radius':0.5,'centre':[0]}",
              "{'type':'polytope','vertices':[[-1],[0.5]]}",
              "{'type':'box','lower':[0],'upper':[1]}",
              "{'type':'simplex'}",
              "{'type':'ball'}");
      return Stream.of(
              Released.RUNS.stream().map(name -> Released.text(name + ".json")),
              bodies.map(body -> Problems.small().with("body", body).text()),
              Stream.of(Problems.onSets().text()))
          .flatMap(texts -> texts);
    }

    @Override
    boolean accepts(byte[] input, Path scratch) throws IOException {
      try {
        Node root = JsonInput.read(Files.write(scratch.resolve("problem.json"), input));
        // A made-up name must not make the fuzzer read a device or someone's file.
        if (!ProblemReader.files(root, Released.file("problem.json")).stream()
            .allMatch(file -> Released.file("").equals(file.getParent()))) {
          return false;
        }
        // Positioning a simplex is quick to ask for, and at d = 64 rightly takes over 5 s.
        if (root.get("dimension").integer(1, Limits.DIMENSION) > 16) {
          return false;
        }
        return ProblemReader.read(root, 6, Released.file("")).rounds() > 0;
      } catch (BadInput refusal) {
        return false;
      }
    }
  },

  TRACES {
    @Override
    Stream<String> seeds() {
      return Released.RUNS.stream()
          .map(name -> Released.text(name + ".run.jsonl"))
          .flatMap(trace -> Stream.of(trace, trace.replace("decimal:12", "binary32")));
    }

    @Override
    boolean accepts(byte[] input, Path scratch) {
      return command(new ByteArrayInputStream(input), "audit", "-");
    }
  },

  /** A trace to resume from, and then, after a form feed, the answers to {@code bco play}. */
  GAMES {
    @Override
    Stream<String> seeds() {
      String start = Released.text("simplex.play.jsonl").split("\\{\"t\":2")[0];
      return Stream.of(start + "\f0.5\n", "\f{\"t\":1,\"observed\":0.25}\n\"1/3\"\n-2e3\n");
    }

    @Override
    boolean accepts(byte[] input, Path scratch) throws IOException {
      String[] parts = (new String(input, StandardCharsets.ISO_8859_1) + "\f").split("\f", -1);
      Path trace =
          Files.writeString(scratch.resolve("trace"), parts[0], StandardCharsets.ISO_8859_1);
      byte[] answers = parts[1].getBytes(StandardCharsets.ISO_8859_1);
      return command(
          new ByteArrayInputStream(answers),
          "play",
          Released.file("simplex.json"),
          "--digits=2",
          "--trace",
          trace);
    }
  },

  CDD {
    @Override
    Stream<String> seeds() {
      return Stream.of(
          Released.text("triangle.ine"),
          "V-representation\nbegin\n4 3 real\n1 0 0\n1 2.5 0\n2 0 1e1\n1 1 1\nend\n",
          "line\nbegin\n2 2 integer\n1 1\n3 -1\nend\n");
    }

    @Override
    boolean accepts(byte[] input, Path scratch) throws IOException {
      return command(
          InputStream.nullInputStream(),
          "position",
          Files.write(scratch.resolve("body.ine"), input));
    }
  },

  NUMBERS {
    @Override
    Stream<String> seeds() {
      return Stream.of("-1.5e-3", "1//3", "0x1.8p-1", "np.float64(0.5)", "5.0f-1", "1._f32");
    }

    @Override
    boolean accepts(byte[] input, Path scratch) {
      Rational number;
      try {
        number = Numbers.parse(new String(input, StandardCharsets.UTF_8));
      } catch (NumberFormatException refusal) {
        return false;
      }
      if (!Rational.parse(number.toString()).equals(number)) {
        throw new AssertionError("the number does not survive printing");
      }
      return true;
    }
  },

  /** A program's answers to hello and to the vector that the second of them names. */
  ANSWERS {
    private List<PackedCase> cases = List.of();
    private final List<String> ids = Released.vectors().stream().map(Released::id).toList();

    @Override
    Stream<String> seeds() {
      return Released.vectors().stream().map(line -> Released.HELLO + "\n" + Released.answer(line));
    }

    @Override
    boolean accepts(byte[] input, Path scratch) {
      if (cases.isEmpty()) {
        cases = new Selection(List.of(), ids, List.of()).cases();
      }
      String text = new String(input, StandardCharsets.UTF_8);
      int named = ids.stream().filter(text::contains).mapToInt(ids::indexOf).findFirst().orElse(0);
      var report =
          new Session(() -> saying(text), false, 0).run(List.of(cases.get(named)), done -> {});
      String shown = report.json() + report.text() + JunitXml.of("conform", report.tests());
      return shown.contains("\"verdict\":\"conforms\"");
    }
  },

  /** A learner's first answers in a challenge, which ends when they run out. */
  CHALLENGE {
    @Override
    Stream<String> seeds() {
      return Stream.of("precision", "covariance")
          .map(
              name ->
                  """
                  {"id":"hello","output":{"arithmetic":"binary64","takesDraws":true}}
                  {"id":"1","output":{}}
                  {"id":"2","output":{"mu":[0,0],"%s":[[25,0],[0,25]],"x":[0.1,0],"action":[0.1,0]}}
                  {"id":"3","output":{"bonus":true,"restart":false,"y":1,"g":[1,0],"h":[[1,0],[0,1]]}}
                  """
                      .formatted(name));
    }

    @Override
    boolean accepts(byte[] input, Path scratch) {
      Contestant learner = new ProgramContestant(saying(new String(input, StandardCharsets.UTF_8)));
      Challenge.Options options = new Challenge.Options(Setting.ADVERSARIAL, 2, null, 1, 0);
      ChallengeReport report =
          new ChallengeReport(Challenge.of(learner, options, (done, total) -> {}), null);
      String shown = report.json() + report.text() + JunitXml.of("challenge", report.tests());
      return !shown.contains("\"field\":null");
    }
  };

  abstract Stream<String> seeds();

  /** True for a result and false for a refusal. Anything else is thrown. */
  abstract boolean accepts(byte[] input, Path scratch) throws IOException;

  static boolean command(InputStream input, Object... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        new Main(input, OutputStream.nullOutputStream(), err, false)
            .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    if (code > 4) {
      throw new AssertionError("exit code " + code + ": " + err.toString(StandardCharsets.UTF_8));
    }
    return code != 2;
  }

  private static Peer saying(String text) {
    Iterator<String> lines = text.lines().iterator();
    return new Peer() {
      @Override
      public String exchange(String request) {
        return lines.hasNext() ? lines.next() : "{}";
      }

      @Override
      public void close() {}
    };
  }
}
