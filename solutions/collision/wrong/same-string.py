"""Wrong: a search that does not check for it will "find" that a string collides with itself."""
print("abba\nabba")
