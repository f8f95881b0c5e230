// rule: lexical.raw-string-trim
// Each end is trimmed on its own, of one line at most.
System.print(""" 	 
a
	 	""" == "a") // expect: true
System.print("""

a

""" == "\na\n") // expect: true
System.print("""a 
""" == "a ") // expect: true
System.print("""
 a """ == " a ") // expect: true
System.print(""" a
b
 c""" == " a\nb\n c") // expect: true
System.print(""" 	 """ == " \t ") // expect: true
System.print("""  
  """ == "") // expect: true
System.print("""

""" == "") // expect: true
System.print("""
 
""" == " ") // expect: true
