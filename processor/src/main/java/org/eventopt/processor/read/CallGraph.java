package org.eventopt.processor.read;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.eventopt.processor.syntax.Use;
import org.jspecify.annotations.Nullable;

/** What each call touches of the model, through every body that it may run. */
final class CallGraph {
  private static final Set<String> SORTING =
      Set.of("sorted", "sort", "max", "min", "naturalOrder", "reverseOrder");

  private final TypedSources sources;
  private final OverrideResolver overrides;
  private final EscapeAnalysis escapes;
  private final Map<Tree, Summary> nodes = new HashMap<>();

  /**
   * What one method, lambda or call touches itself, and the bodies that it may run.
   *
   * @param suspects the lambdas that it may run without the processor being able to follow
   */
  private record Summary(
      Set<Use> uses, Set<String> fields, List<TreePath> callees, List<TreePath> suspects) {
    Summary() {
      this(EnumSet.noneOf(Use.class), new LinkedHashSet<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  CallGraph(TypedSources sources, OverrideResolver overrides, EscapeAnalysis escapes) {
    this.sources = sources;
    this.overrides = overrides;
    this.escapes = escapes;
  }

  Set<Use> uses(CallSite site) {
    Summary start = new Summary();
    add(site, start);
    close(start);
    Summary suspected = new Summary();
    suspected.callees().addAll(start.suspects());
    close(suspected);
    if (!suspected.uses().isEmpty()
        || suspected.suspects().stream().anyMatch(s -> !start.suspects().contains(s))) {
      start.uses().add(Use.ESCAPE);
    }
    return start.uses();
  }

  /** The keys of the annotated fields that a call mentions. */
  List<String> fields(CallSite site) {
    Summary start = new Summary();
    add(site, start);
    close(start);
    return List.copyOf(start.fields());
  }

  /** Adds to a node all that its callees touch, and theirs. */
  private void close(Summary start) {
    Set<Tree> seen = new HashSet<>();
    for (int i = 0; i < start.callees().size(); i++) {
      TreePath callee = start.callees().get(i);
      if (seen.add(callee.getLeaf())) {
        Summary node = nodes.computeIfAbsent(callee.getLeaf(), unused -> scan(callee));
        start.uses().addAll(node.uses());
        start.fields().addAll(node.fields());
        start.callees().addAll(node.callees());
        start.suspects().addAll(node.suspects());
      }
    }
  }

  private Summary scan(TreePath body) {
    Summary node = new Summary();
    CallSite.at(body, sources).ifPresent(site -> add(site, node));
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          TreePath path = new TreePath(getCurrentPath(), tree);
          if ((tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
              && sources.trees.getElement(path) instanceof VariableElement field
              && !isMeasured(path)) {
            Use use = AnnotationReader.use(field);
            if (use != null) {
              node.uses().add(use);
              node.fields().add(AnnotationReader.key(field));
            }
          }
          CallSite.at(path, sources).ifPresent(site -> add(site, node));
        }
        return super.scan(tree, null);
      }
    }.scan(body, null);
    return node;
  }

  /** Whether only the length of this array, or of one of its rows, is read. A length is data. */
  private boolean isMeasured(TreePath array) {
    Tree user = array.getParentPath().getLeaf();
    if (user instanceof ArrayAccessTree row) {
      return row.getExpression().equals(array.getLeaf()) && isMeasured(array.getParentPath());
    }
    return user instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("length")
        && sources.trees.getTypeMirror(array) instanceof ArrayType;
  }

  private void add(CallSite site, Summary node) {
    addBody(site.method(), node);
    // Finding an entity in a list or map is always accepted, whatever its equals and hashCode read.
    if (site.virtual() && !site.owner().getQualifiedName().contentEquals("java.lang.Object")) {
      overrides
          .bodies(site.method(), site.receiver())
          .keySet()
          .forEach(body -> addBody(body, node));
    }
    if (escapes.isFunctionCall(site)) {
      addStoredFunctions(site.receiver().asType(), node);
    }
    if (escapes.escapes(site)
        || (site.isAbstract() && sources.hasSource(site.owner()) && escapes.passesEntity(site))) {
      node.uses().add(Use.ESCAPE);
    }
    if (!sources.hasSource(site.owner())) {
      addCallbacks(site, node);
    }
  }

  /** Adds the user's bodies that code without source may call back. */
  private void addCallbacks(CallSite site, Summary node) {
    for (TreePath argument : site.arguments()) {
      if (escapes.isStoredFunction(argument)) {
        addStoredFunctions(sources.trees.getTypeMirror(argument), node);
      }
    }
    if (!sources.isPlatform(site.owner()) && sources.hasSource(site.receiver())) {
      for (ExecutableElement hook : ElementFilter.methodsIn(site.owner().getEnclosedElements())) {
        overrides.bodies(hook, site.receiver()).keySet().forEach(body -> addBody(body, node));
      }
    }
    if (SORTING.contains(site.name())
        && site.arguments().stream()
            .noneMatch(a -> escapes.isFunction(sources.trees.getTypeMirror(a)))) {
      addNaturalOrders(site, node);
    }
  }

  private void addNaturalOrders(CallSite site, Summary node) {
    List<TreePath> parts = new ArrayList<>(site.arguments());
    parts.add(site.path());
    for (TreePath part : parts) {
      TypeMirror type = sources.trees.getTypeMirror(part);
      List<TypeMirror> ordered = new ArrayList<>();
      if (type instanceof DeclaredType declared) {
        ordered.addAll(declared.getTypeArguments());
      } else if (type instanceof ArrayType array) {
        ordered.add(array.getComponentType());
      }
      for (TypeMirror element : ordered) {
        if (sources.types.asElement(element) instanceof TypeElement entity) {
          ElementFilter.methodsIn(sources.elements.getAllMembers(entity)).stream()
              .filter(method -> method.getSimpleName().contentEquals("compareTo"))
              .forEach(method -> addBody(method, node));
        }
      }
    }
  }

  private void addBody(ExecutableElement method, Summary node) {
    Optional.ofNullable(sources.declaration(method)).ifPresent(node.callees()::add);
  }

  /** Adds each lambda of this type that is kept somewhere, so that it could be the one called. */
  private void addStoredFunctions(TypeMirror type, Summary node) {
    for (TreePath function : sources.functions()) {
      TypeMirror own = sources.trees.getTypeMirror(function);
      if (own != null
          && own.getKind() == TypeKind.DECLARED
          && sources.types.isSubtype(sources.types.erasure(own), sources.types.erasure(type))
          && CallSite.at(function.getParentPath(), sources)
              .filter(this::consumesAtOnce)
              .isEmpty()) {
        node.suspects().add(function);
      }
    }
  }

  /** Whether a call runs the function that it is given, rather than keeping or wrapping it. */
  private boolean consumesAtOnce(CallSite site) {
    boolean known =
        sources.isPlatform(site.owner())
            || site.owner().toString().startsWith("org.eventopt.annotations.");
    return known
        && !site.name().equals("new")
        && !escapes.isFunction(site.method().getReturnType())
        && site.method().getParameters().stream()
            .anyMatch(parameter -> escapes.isFunction(parameter.asType()));
  }
}
