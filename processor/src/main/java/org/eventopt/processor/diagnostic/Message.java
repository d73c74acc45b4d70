package org.eventopt.processor.diagnostic;

import java.util.Locale;

/** The catalogue of errors. Each has a tag to search for, a cause, and a fix on its own line. */
public enum Message {
  COMPILER(
      "Compiler",
      "EventOpt reads method bodies through javac, and this compiler is not javac.",
      "Build with javac. In Eclipse, let Maven or Gradle generate the sources."),
  RUNTIME(
      "Runtime",
      "The code generated for %s needs the EventOpt runtime, which is not on the path.",
      "Add the dependency org.eventopt:eventopt-runtime, and in a module 'requires org.eventopt;'."),
  SOURCE(
      "Source",
      "%s has model annotations, but only its class file is at hand, which has no method bodies.",
      "Compile its source together with the root."),
  STALE(
      "Stale",
      "%s is part of the model %s, whose root is not being compiled, so the generated code would be out of date.",
      "Compile the root together with it, or build from clean."),
  BODY(
      "Body", "The model needs this code, which does not compile: %s", "Mend it, and build again."),
  INTERNAL(
      "Internal", "The processor failed on this model: %s", "Please report it, with the source."),
  ROOT(
      "Root",
      "@Model is on %s, which cannot be a root.",
      "Put it on a class, record or interface."),
  ACCESS(
      "Access",
      "The type %s cannot be named from the root's package, where the code is generated.",
      "Make it a named class that is not private, and public if it is in another package."),
  UNREACHED(
      "Unreached",
      "'%s' is a field of %s, which no field of the root leads to.",
      "Hold its owner in an instance field, array, collection or map value of the root or an entity."),
  STATIC("Static", "%s is on the static member '%s', which has no owner.", "Remove 'static'."),
  CONFLICT("Conflict", "'%s' has both %s and %s.", "Keep one of them."),
  VARIABLE_TYPE(
      "VariableType",
      "The variable '%s' has the type %s.",
      "Declare it as a double, int, long, boolean, an enum with constants, or an array of those."),
  FINAL(
      "Final",
      "The variable '%s' is final, so it cannot take the value that is chosen.",
      "Remove 'final'. A record's component is final too, so use a class."),
  BOUNDS("Bounds", "No value of '%s' lies between min = %s and max = %s.", "Correct the bounds."),
  BOUNDS_TYPE(
      "BoundsType",
      "'%s' has bounds, but is not a number.",
      "Remove min and max, and restrict it in a @Constraint."),
  PARAMETER_TYPE(
      "ParameterType",
      "The uncertain field '%s' has the type %s.",
      "Declare it as a double, int, long or an array of those, without a constant final value."),
  NOT_SAMPLED(
      "NotSampled",
      "The @InfiniteParam '%s' is not @Sampled; that form is reserved for time and space.",
      "Add @Sampled; or give it a min and a max, which make it a domain."),
  DOMAIN(
      "Domain",
      "The domain '%s' %s.",
      "Declare it as a double that is not final, with a finite min below a finite max, and at least 2 points."),
  MISPLACED("Misplaced", "'%s' has '%s', which belongs to %s.", "%s."),
  NO_DOMAIN(
      "NoDomain",
      "'%s' names \"%s\", which is no domain of the model.",
      "Name an @InfiniteParam that has a min and a max%s."),
  NO_SOURCE(
      "NoSource",
      "'%s' is of \"%s\", which its class does not have.",
      "Name a field that has a model annotation, or a method without parameters%s."),
  DERIVED("Derived", "'%s' cannot be %s.", "%s."),
  NOT_OVER("NotOver", "'%s' names the domain \"%s\"%s.", "%s."),
  OBJECTIVE_POINT(
      "ObjectivePoint",
      "The objective '%s' has a value at each point of %s, since it reads '%s'.",
      "Return a field with @Integral, or with @AtEnd or @AtStart, in its place."),
  TWO_THROUGHOUTS(
      "TwoThroughouts",
      "The methods of the event '%s' differ in their throughout.",
      "State it on one of them only."),
  NOT_PARAMETER(
      "NotParameter", "'%s' is @Sampled, but is not an @InfiniteParam.", "Add @InfiniteParam."),
  COUNT("Count", "'%s' has %s = %s.", "Give a value of at least %s."),
  SIGNATURE(
      "Signature",
      "The %s method '%s' has the wrong signature.",
      "Let it take no parameters, and return %s."),
  LABEL("Label", "The label '%s' %s.", "Put @Label on a String, a number or an enum that is data."),
  TWO_LABELS(
      "TwoLabels",
      "'%s' is a second label of its class, after '%s'.",
      "Keep one, or join them in a method with @Label."),
  OBJECTIVE_TYPE(
      "ObjectiveType",
      "The objective '%s' returns %s, whose arithmetic a solver cannot follow.",
      "Return a double, and convert the data with doubleValue() before it meets a variable."),
  OBJECTIVE_OWNER(
      "ObjectiveOwner",
      "The objective '%s' is not a method of the root.",
      "Move the annotation to a method of %s, which may call this one."),
  TWO_OBJECTIVES(
      "TwoObjectives",
      "'%s' is a second objective, after '%s'.",
      "Keep one, or combine them in one method."),
  OVERRIDE(
      "Override",
      "'%s' overrides a model method, with another annotation or other values in it.",
      "Remove this annotation: the inherited one applies to the overriding body."),
  NO_ALPHA(
      "NoAlpha",
      "The event '%s' has no alpha.",
      "Give one of its methods an alpha, such as 0.95%s."),
  TWO_ALPHAS(
      "TwoAlphas",
      "The event '%s' has two levels, %s and %s.",
      "State alpha on one of its methods only."),
  ALPHA("Alpha", "The event '%s' has alpha = %s.", "Give a probability between 0 and 1."),
  NAME("Name", "\"%s\" cannot name generated code.", "Use a Java identifier."),
  CLASH(
      "Clash",
      "The generated name '%s' is taken by %s.",
      "Set another name on the annotation: %s(name = \"...\")."),
  NOT_A_CHOICE(
      "NotAChoice",
      "The disjunction '%s' has no choice that depends on a variable.",
      "Write a || b, or a switch or if on a variable; or make it a @Constraint."),
  CAST(
      "Cast",
      "(%s) narrows %s, which a solver cannot express.",
      "Declare it as an int variable, compare the double itself, or cast its Math.floor, ceil or round."),
  DIVISION(
      "Division",
      "The divisor of this integer division depends on %s.",
      "Divide by data, or cast to double, or add an int variable for the quotient."),
  OPERATOR(
      "Operator",
      "The operator %s is applied to %s, which a solver cannot express.",
      "Use + - * / and comparisons, or %% on an integer variable."),
  LOOP_BOUND(
      "LoopBound",
      "How often this loop runs depends on %s.",
      "Loop up to a bound from the data, and test the variable in an if inside."),
  INDEX(
      "Index",
      "An index, a key or a size depends on %s.",
      "Loop over the indexes and test each in an if, or use an enum variable."),
  RECURSION(
      "Recursion", "This method calls itself, and depends on variables.", "Write it as a loop."),
  WRITE(
      "Write",
      "This writes to %s, and a solve never changes your objects.",
      "Use a local, or a copy."),
  EFFECT(
      "Effect",
      "Whether this call happens depends on a variable, and it has an effect.",
      "Move it out of the condition, or add up the values in a local or a local array."),
  NESTED_ASSIGNMENT(
      "NestedAssignment",
      "This changes a value in the middle of an expression that holds variables.",
      "Make the change a statement of its own."),
  THROW(
      "Throw",
      "Whether this throws depends on a variable.",
      "Return false instead, or rule the case out in a @Constraint. After a stream's filter, use orElse."),
  CALL(
      "Call",
      "%s is given %s, and a solver cannot express it.",
      "Use arithmetic, Math.abs, min, max, floor, ceil, round, exp, log, sqrt, pow, sin, cos or tanh, or a helper method of your own."),
  POWER(
      "Power",
      "Both the base and the exponent of Math.pow depend on variables.",
      "Write Math.exp(exponent * Math.log(base)), which needs a positive base."),
  LOG(
      "Log",
      "%s is given %s. A variable has no value yet when this method is read.",
      "Remove the call. To see values, read them from the solution, or set a listener on the builder."),
  RECORD(
      "Record",
      "The record %s holds a value that depends on a variable, and %s.",
      "Keep it to its implicit constructor and its own type, or pass the numbers themselves."),
  ABSENT(
      "Absent",
      "Whether this is null may depend on the variables that decide the keys of a groupingBy.",
      "Call containsKey or getOrDefault on the map."),
  HIDDEN(
      "Hidden",
      "%s could read a variable or an uncertain field through code that the processor cannot follow.",
      "Pass it data alone, or use a method whose source is compiled with the root."),
  CONTAINER(
      "Container",
      "A variable decides which array or collection this is, or what kind of value it holds.",
      "Choose between the elements instead, in a local array, List or Map of numbers or booleans."),
  STREAM(
      "Stream",
      "The stream operation '%s' cannot be translated where variables take part.",
      "Use map, flatMap, filter and then sum, count, min, max or a match; or write a loop."),
  UNSUPPORTED(
      "Unsupported",
      "%s cannot be translated in a method that touches the model's fields.",
      "Move that part into a helper method that takes and returns data alone."),
  TOO_DEEP(
      "TooDeep",
      "The helpers or cases of this model nest too deep for the compiler's stack.",
      "Replace a long chain of calls or cases by a loop over data."),
  TOO_LARGE(
      "TooLarge",
      "This method is too long: the code generated from it would not fit a class file.",
      "Split it into helper methods, or use a loop."),
  LIMIT(
      "Limit",
      "This code nests more than %s deep.",
      "Split it into locals or helper methods, or use a loop.");

  private final String tag;
  private final String cause;
  private final String fix;

  Message(String tag, String cause, String fix) {
    this.tag = tag;
    this.cause = cause;
    this.fix = fix;
  }

  /** The tag that starts the message, such as {@code [EventOptCast]}. */
  public String tag() {
    return "[EventOpt" + tag + "]";
  }

  /** This message at a position, with its blanks filled. */
  public CompileError at(Position position, Object... arguments) {
    return new CompileError(
        this, tag() + " " + String.format(Locale.ROOT, cause + "\n" + fix, arguments), position);
  }
}
