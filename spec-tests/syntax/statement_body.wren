// rule: syntax.statement-body
// A body of statements may hold blank lines anywhere, or nothing else.
{

  System.print("one") // expect: one


  System.print("two") // expect: two

}
{
}
{


}
