"""Wrong: Thue-Morse strings collide for odd bases. An even base sees only their last letters, which differ."""
for letters in ("ab", "ba"):
    print("".join(letters[bin(i).count("1") % 2] for i in range(1024)))
