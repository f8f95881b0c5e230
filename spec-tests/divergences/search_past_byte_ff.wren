// rule: divergences.search-past-ff
// A search finds text that comes after a 0xff byte.
// C VM: its skip table has no entry for 0xff, so it reads past the table and skips an arbitrary distance; it prints -1 and false.
System.print("\xff,".indexOf(",")) // expect: 1
System.print("a\xffbc".contains("bc")) // expect: true
