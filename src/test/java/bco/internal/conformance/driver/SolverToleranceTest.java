package bco.internal.conformance.driver;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.FocusSet;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.operations.Operation;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverToleranceTest {
  private static final String CASES = "minimiser-21 round-1 round-42 run-2";

  /** The model, with each μ off by this much along the first axis. */
  private static Model inexact(double error, Model rest) {
    return new Model() {
      @Override
      public Programme meanProgramme(Phi potential, Domain domain, Ellipsoids focus) {
        Vector mean = rest.meanProgramme(potential, domain, focus).minimiser(30);
        Vector off = mean.with(0, mean.get(0).plus(Rational.ofDouble(error)));
        return new Programme(
            Phi.distanceFrom(potential.linear().arithmetic().rounded(off)), FocusSet.EVERYWHERE);
      }

      @Override
      public Phi updated(Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
        return rest.updated(potential, mean, estimate, eta, gamma);
      }
    };
  }

  private static String text(Model model, String cases, double tolerance) {
    return new ModelProgram(model, "binary64").report(cases, tolerance).text();
  }

  @Test
  void anInexactSolverConformsWithinTheToleranceAlone() {
    assertThat(text(inexact(9e-4, Model.CORRECT), CASES, 1e-3))
        .contains("conforms: 4 passed, 0 failed, 0 skipped");
    assertThat(text(inexact(11e-4, Model.CORRECT), CASES, 1e-3))
        .contains("deviates: 0 passed, 4 failed", "error      1.1e-03")
        .doesNotContain("iterative");
  }

  @Test
  void withoutTheOptionASmallErrorInTheMeanSuggestsIt() {
    ConformReport report =
        new ModelProgram(inexact(3e-8, Model.CORRECT), "binary64").report(CASES, 0);
    assertThat(report.text())
        .contains(
            "looks like an iterative solver",
            "With --solver-tolerance 1e-7, 4 of the 4 failures would pass.",
            "deviates");
    assertThat(report.json().toString()).contains("\"suggestedSolverTolerance\":1E-7");
  }

  @Test
  void noSolverIsSuggestedIfSomethingElseIsWrongToo() {
    assertThat(text(inexact(3e-8, Mistake.GRADIENT_SIGN), "round-1", 0))
        .contains("mu[0] is wrong")
        .doesNotContain("iterative");
  }

  @Test
  void aMistakeIsStillCaughtAndNamed() {
    Node result =
        ModelProgram.conform(inexact(9e-4, Mistake.FULL_HESSIAN_STEP), "round-1 run-2", 1e-3);
    assertThat(result.get("failures").items())
        .hasSize(2)
        .allSatisfy(
            failure ->
                assertThat(ModelProgram.mistakes(failure)).containsExactly("full-hessian-step"));
  }

  /**
   * With z = 0, P = 3 and F = 9/64, a bonus is due from μ = 1/8 on. The minimiser is 1/16. With Y =
   * 0 and w = 0, a round without a bonus changes nothing.
   */
  @ParameterizedTest
  @CsvSource({"0.12, PASSED", "0.125, SKIPPED", "0.13, FAILED"})
  void aDecisionThatTheSolverMadeCloseIsSkipped(String mean, CaseEnding ending) {
    String line =
        "{'id':'c','comment':'','flags':[],'input':{'dimension':1,'setting':'adversarial','body':{'type':'ellipsoid','q':[[1]]},"
            + "'tuning':{'eta':1,'lambda':0.5,'sigma2':1,'epsilon':0.25,'gamma':0.25,'fmax':0.140625},'precision':[[3]],'linear':[-0.1875],"
            + "'history':[{'mu':[0],'precision':[[4]],'x':[0],'y':0,'bonus':true}],'w':[0],'observed':0},'expected':{'mu':['0.0625']},"
            + "'tolerance':{'binary64':{'mu':1e-14,'x':1e-14,'action':1e-14,'y':0,'g':0,'h':0,'nextPrecision':1e-13,'nextLinear':1e-14}}}";
    Node output =
        Script.parse(
            "{'breakdown':false,'mu':[M],'x':[M],'action':[M],'y':0,'g':[0],'h':[[0]],'bonus':false,'restart':false,'nextPrecision':[[3]],'nextLinear':[-0.1875]}"
                .replace("M", mean));
    assertThat(ending(line, output, 0.1)).isEqualTo(ending);
  }

  /**
   * K_ε ends at −0.75, and the focus ellipsoid has radius 0.02. So for μ = −0.78, K_t is empty and
   * a restart is due, although the objective is 0 at μ. There π₊ = 1.04, Y = 0.32 and H = −4YP.
   */
  @Test
  void aRestartIsNotAskedOfAMeanOutsideTheRegion() {
    String line =
        "{'id':'c','comment':'','flags':[],'input':{'dimension':1,'setting':'adversarial','body':{'type':'ellipsoid','q':[[1]]},"
            + "'tuning':{'eta':1,'lambda':0.5,'sigma2':1,'epsilon':0.25,'gamma':0.25,'fmax':4},'precision':[[1e4]],'linear':[1e4],"
            + "'history':[],'w':[0],'observed':0},'expected':{'mu':['-0.75']},"
            + "'tolerance':{'binary64':{'mu':1e-14,'x':1e-14,'action':1e-14,'y':1e-14,'g':0,'h':1e-9}}}";
    Node output =
        Script.parse(
            "{'breakdown':false,'mu':[-0.78],'x':[-0.78],'action':[-0.75],'y':0.32,'g':[0],'h':[[-12800]],'bonus':true,'restart':false}");
    assertThat(ending(line, output, 0.1)).isEqualTo(CaseEnding.SKIPPED);
  }

  private static CaseEnding ending(String round, Node output, double tolerance) {
    DeclaredArithmetic binary64 = DeclaredArithmetic.read(Script.parse("'binary64'"));
    return new Grading(
            new PackedCase(Operation.ROUND, round.replace('\'', '"')), binary64, tolerance, output)
        .result()
        .ending();
  }
}
