"""Wrong: takes the first window of the text for granted, so a longer pattern crashes it."""
text, pattern = input(), input()
first_window = "".join(text[i] for i in range(len(pattern)))
print(0 if first_window == pattern else text.find(pattern))
