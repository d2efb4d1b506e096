package org.dotmark.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.util.Set;

/** Keeps nulls out of this module's records, except in fields that are {@link Omittable}. */
final class RequiredFields extends JacksonAnnotationIntrospector {
  private static final long serialVersionUID = 1;
  private static final Set<String> PACKAGES = Set.of("org.dotmark.results", "org.dotmark.ranking");

  @Override
  public JsonSetter.Value findSetterInfo(Annotated annotated) {
    if (annotated instanceof AnnotatedMember member
        && PACKAGES.contains(member.getDeclaringClass().getPackageName())) {
      Nulls absent = member.hasAnnotation(Omittable.class) ? Nulls.SET : Nulls.FAIL;
      return JsonSetter.Value.construct(absent, Nulls.FAIL);
    }
    return super.findSetterInfo(annotated);
  }
}
