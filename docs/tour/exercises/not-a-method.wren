System.print(null ?? "this line is fine")

class Maybe { ??(other) { other } } // expect error
