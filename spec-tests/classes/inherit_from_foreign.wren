// rule: classes.foreign-class
// A foreign class cannot be a superclass.
foreign class Handle {}
class File is Handle {} // expect runtime error: Class 'File' cannot inherit from foreign class 'Handle'.
