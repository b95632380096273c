package bco.internal.conformance.driver;

import bco.internal.conformance.process.Broken;
import bco.internal.conformance.process.Peer;
import bco.internal.conformance.vectors.Operation;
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
  static final String RIGHT = "{'id':'c','output':{'y':1}}";

  final List<String> requests = new ArrayList<>();
  int starts;
  int running;

  private final Iterator<String> answers;

  /** An answer may also be "crash" or "hang". Hello is answered without using one up. */
  Script(List<String> answers) {
    this.answers = answers.iterator();
  }

  static Case vector(Operation operation, String expected, String tolerance, String symptoms) {
    String line =
        "{'id':'c','comment':'note','flags':['no-nudge'],'input':{'x':[2]},'expected':"
            + expected
            + ",'tolerance':"
            + tolerance
            + ",'symptoms':"
            + symptoms
            + "}";
    return new Case(operation, line.replace('\'', '"'));
  }

  /** Expects y = 1 ± ¼, and finds 0 where the nudge is left out. */
  static Case vector(Operation operation) {
    return vector(operation, "{'y':'1'}", "{'binary64':{'y':0.25}}", "{'no-nudge':['y','-1']}");
  }

  static Node parse(String json) {
    return JsonInput.parse(json.replace('\'', '"'), "test", 1);
  }

  /** One case for each answer. */
  static Report report(String... answers) {
    return new Script(List.of(answers))
        .run(HELLO, Collections.nCopies(answers.length, vector(Operation.ACTION)), false);
  }

  Report run(String hello, List<Case> cases, boolean failFast) {
    return new Session(() -> start(hello), failFast).run(cases, done -> {});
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
