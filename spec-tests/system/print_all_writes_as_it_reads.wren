// rule: system.print-all
// Each element is written before the next is read.
System.printAll((1..2).map {|n| System.write("<") + n.toString }) // expect: <<1<<2
