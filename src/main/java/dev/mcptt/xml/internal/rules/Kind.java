package dev.mcptt.xml.internal.rules;

import dev.mcptt.xml.bind.BoundElement;
import dev.mcptt.xml.body.Body;
import dev.mcptt.xml.internal.report.Findings;
import dev.mcptt.xml.internal.tree.Node;
import java.util.function.Function;

/**
 * What the engine needs of a kind of body, beside its schema. The package that the schema names has
 * one subclass, called {@code Definition}.
 *
 * @param <B> the bound class of the root element
 */
public abstract class Kind<B extends BoundElement> {
  public final Class<? extends Body> facade;
  public final Class<B> bound;
  private final Function<B, Body> wrap;

  protected <F extends Body> Kind(Class<F> facade, Class<B> bound, Function<B, F> wrap) {
    this.facade = facade;
    this.bound = bound;
    this.wrap = wrap::apply;
  }

  public final Body wrap(BoundElement root) {
    return wrap.apply(bound.cast(root));
  }

  /** Runs the rules of every kind, and then its own, on a normalised tree. */
  public final void check(Node root, Findings findings) {
    ProseReport report = new ProseReport(findings, root.declared().type.proseClause);
    ReadableRules readable = new ReadableRules(report);
    root.visitKnown(
        node -> {
          ValueRules.check(node, report);
          readable.check(node);
        });
    checkProse(root, report);
  }

  /** Reports what breaks the statements of its prose that span several elements. */
  protected void checkProse(Node root, ProseReport report) {}
}
