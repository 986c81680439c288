// A type inside a package-private interface is public by the language's rule, but nobody can name it.
def isHidden
isHidden = { type ->
  type != null && (!java.lang.reflect.Modifier.isPublic(type.modifiers) || isHidden(type.declaringClass))
}
jApiClasses.removeIf { it.oldClass.present && isHidden(it.oldClass.get().declaringClass) }

// japicmp takes a new attribute of an annotation for an abstract method that users must implement.
// One that has a default breaks nobody.
for (type in jApiClasses) {
  type.methods.removeIf { method ->
    !method.oldMethod.present && method.newMethod.get().methodInfo2.getAttribute('AnnotationDefault')
  }
}
return jApiClasses
