// rule: attributes.placement
// Each misplaced attribute is one error, whatever came before it.
class Empty {}
#note // expect error
var first
#note // expect error
var second
class Full {
  size {}
}
#note // expect error
var third
var fourth
