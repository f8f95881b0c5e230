// rule: scope.core-variables
// Core helper classes such as MapEntry are module variables, so defining one again is an error.
class MapEntry {} // expect error
