// rule: string.iterate
// iteratorValue gives the character at a byte offset.
System.print("aλz".iteratorValue(0)) // expect: a
System.print("aλz".iteratorValue(1)) // expect: λ
System.print("aλz".iteratorValue(2) == "\xbb") // expect: true
System.print("aλz".iteratorValue(3)) // expect: z
System.print("aλz".iteratorValue(-4)) // expect: a
