package bco.internal.conformance.driver;

import bco.internal.conformance.operations.Operation;
import bco.internal.conformance.process.Broken;
import bco.internal.conformance.process.Peer;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Made-up cases, and a program that gives prepared answers. Single quotes stand for double ones.
 */
final class Script {
  static final String HELLO = "{'id':'hello','output':{'arithmetic':'binary64'}}";
  static final String RIGHT = "{'id':'c','output':{'action':[0.75],'y':1}}";

  /** For {@code action}: π₊ = 9/8 and v = ½, so Y = 1, and 0 where the nudge is left out. */
  static final String INPUT =
      "{'body':{'type':'polytope','a':[[1],[-1]],'b':[1,1]},'epsilon':0.25,'x':[0.84375],'observed':0}";

  final List<String> requests = new ArrayList<>();
  int starts;
  int running;

  private final Iterator<String> answers;

  /** An answer may also be "crash" or "hang". Hello is answered without using one up. */
  Script(List<String> answers) {
    this.answers = answers.iterator();
  }

  static PackedCase vector(Operation operation, String expected, String tolerance) {
    String line =
        "{'id':'c','comment':'note','flags':['no-nudge'],'input':"
            + INPUT
            + ",'expected':"
            + expected
            + ",'tolerance':"
            + tolerance
            + "}";
    return new PackedCase(operation, line.replace('\'', '"'));
  }

  /** Expects y = 1 ± 0.2. */
  static PackedCase vector(Operation operation) {
    return vector(operation, "{'action':['0.75'],'y':'1'}", "{'binary64':{'action':0,'y':0.2}}");
  }

  static Node parse(String json) {
    return JsonInput.parse(json.replace('\'', '"'), "test", 1);
  }

  /** One case for each answer. */
  static ConformReport report(String... answers) {
    return new Script(List.of(answers))
        .run(HELLO, Collections.nCopies(answers.length, vector(Operation.ACTION)), false);
  }

  ConformReport run(String hello, List<PackedCase> cases, boolean failFast) {
    return new Session(() -> start(hello), failFast, 0).run(cases, done -> {});
  }

  Peer start(String hello) {
    starts++;
    running++;
    return new Peer() {
      @Override
      public String exchange(String request) {
        requests.add(request.replace('"', '\''));
        String answer = request.contains("hello") ? hello : answers.next();
        if (answer.equals("crash") || answer.equals("hang")) {
          throw new Broken(answer, answer.equals("hang"));
        }
        return answer.replace('\'', '"');
      }

      @Override
      public void close() {
        running--;
      }
    };
  }
}
