// Called with the paths of the input and the expected answer; the output comes on standard input. Exit code 42 means AC, and 43 WA.
use std::io::Read;

fn main() {
    let file = |index: usize| std::fs::read_to_string(std::env::args().nth(index).unwrap()).unwrap();
    let mut output = String::new();
    let is_text = std::io::stdin().read_to_string(&mut output).is_ok();
    let times = file(1).lines().filter(|word| *word == output.trim()).count();
    if is_text && (output.trim() == file(2).trim() || times > 1) {
        std::process::exit(42);
    }
    eprintln!("expected a word that is in the list twice, or - if there is none");
    std::process::exit(43);
}
