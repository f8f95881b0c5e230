// Making large lists of one value.
for (i in 0...200) List.filled(1000000, 0)
