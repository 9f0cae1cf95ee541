package dev.apisnapshot.internal.types;

/** Something to do for every form of type, so that a new one cannot be forgotten. */
public interface FormVisitor<R> {
  R primitive(Form.Primitive form);

  R literal(Form.Literal form);

  R enumValue(Form.EnumValue form);

  R uniqueSymbol(Form.UniqueSymbol form);

  R variable(Form.Variable form);

  R reference(Form.Reference form);

  R valueOf(Form.ValueOf form);

  R external(Form.External form);

  R constructed(Form.Constructed form);

  R sequence(Form.Sequence form);

  R union(Form.Union form);

  R intersection(Form.Intersection form);

  R structure(Form.Structure form);

  R call(Form.Call form);

  R keyOf(Form.KeyOf form);

  R indexed(Form.Indexed form);

  R conditional(Form.Conditional form);

  R mapped(Form.Mapped form);

  R template(Form.Template form);

  R recased(Form.Recased form);

  R opaque(Form.Opaque form);
}
