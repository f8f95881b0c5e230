// rule: object.same
// Strings differ when their bytes do, even if a common hash (32-bit FNV-1a) collides.
System.print(Object.same("declinate", "macallums")) // expect: false
System.print(Object.same("costarring", "liquid")) // expect: false
