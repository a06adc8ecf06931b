// A hierarchy for ClassUtils. These are top-level classes of the unnamed package, so that their
// names are as bare as those of JavaScript classes.

class Animal {
  public Animal() {}
}

class Bird extends Animal {
  public Bird() {}
}

class Crow extends Bird {
  public Crow() {}
}

class Dog extends Animal {
  public Dog() {}
}
