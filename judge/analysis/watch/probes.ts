// For each language, the few lines that a watched copy of a program gets. They give it two functions:
//
//   see(site, value)   prints "@hj site value" for the first values of each expression, and returns the value
//   clock(value)       returns the value, or, when HJ_CLOCK is set, that number as a value of the same type
//
// A pair or a small struct is printed word by word, under sites of their own. When the site in HJ_LAST has printed
// all that it may, the program ends, which makes further runs quick. With HJ_ONLY, that site prints every value that
// it takes, and the others none; -1 means all of them.

export const MAX_SITES = 1000;
/** Sites are this far apart, which leaves room for the words of a struct. */
export const WORDS = 16;
/** Enough for one function to hash the probe's string under several bases in turn. */
export const VALUES = 960;
const SLOTS = MAX_SITES * WORDS;

export interface Probe {
  see: string;
  clock: string;
  /** Goes before each file, after each file, or after the main one only. */
  before?: string;
  after?: string;
  afterEntry?: string;
  /** A file of its own, with its name. */
  beside?: Record<string, string>;
  /** An assignment is a statement, and has no value to watch. */
  assignsByStatement?: boolean;
  /** A bare expression may be a tuple or a generator, so it is no argument until it has brackets of its own. */
  needsBrackets?: boolean;
  /** Of the calls with a clock's name, `clock` takes only these. */
  clockCalls?: RegExp;
  /** A variable outside a function, or a static one, must start as a constant. */
  hasConstantGlobals?: boolean;
  /** Wrapping a call would hide the variable's type from it. */
  infersFromTarget?: boolean;
}

const C_COMMON = `#ifndef HJ_PROBE_
#define HJ_PROBE_
#include <stdlib.h>
static void hj_put_(int hj_site, unsigned long long hj_bits, int hj_minus) {
  static unsigned short hj_count[${SLOTS}];
  static unsigned long long hj_last[${SLOTS}];
  static int hj_only = -3;
  if (hj_only == -3) hj_only = getenv("HJ_ONLY") ? atoi(getenv("HJ_ONLY")) : -2;
  if (hj_only > -2 ? hj_only >= 0 && hj_only != hj_site : hj_count[hj_site] >= ${VALUES} || (hj_count[hj_site] && hj_last[hj_site] == hj_bits)) return;
  hj_last[hj_site] = hj_bits;
  __builtin_printf(hj_minus ? "\\n@hj %d -%llu\\n" : "\\n@hj %d %llu\\n", hj_site, hj_minus ? -hj_bits : hj_bits);
  if (++hj_count[hj_site] == ${VALUES} && getenv("HJ_LAST") && atoi(getenv("HJ_LAST")) == hj_site) exit(0);
}
static void hj_words_(int hj_site, const void *hj_at, unsigned hj_size) {
  for (unsigned hj_i = 0; hj_size <= 32 && hj_i < hj_size / 4; hj_i++) {
    unsigned hj_half;
    unsigned long long hj_whole;
    __builtin_memcpy(&hj_half, (const char *)hj_at + 4 * hj_i, 4);
    hj_put_(hj_site + 1 + hj_i, hj_half, 0);
    if (hj_i >= hj_size / 8) continue;
    __builtin_memcpy(&hj_whole, (const char *)hj_at + 8 * hj_i, 8);
    hj_put_(hj_site + 9 + hj_i, hj_whole, 0);
  }
}
`;

const C = `${C_COMMON}#define hj_number_(v) __builtin_choose_expr(__builtin_classify_type(v) == 1, v, 0)
#define hj_see_(site, ...) ({ __auto_type hj_v = (__VA_ARGS__); \\
  if (__builtin_classify_type(hj_v) == 1) hj_put_(site, (unsigned long long)hj_number_(hj_v), hj_number_(hj_v) < 0); \\
  else if (__builtin_classify_type(hj_v) == 12) hj_words_(site, &hj_v, sizeof hj_v); \\
  hj_v; })
#define hj_clock_(...) (getenv("HJ_CLOCK") ? atoll(getenv("HJ_CLOCK")) : (__VA_ARGS__))
#endif
`;

const CPP = `${C_COMMON}#include <type_traits>
template <class HjT> constexpr HjT hj_see_(int hj_site, HjT &&hj_v) {
  using HjPlain = std::remove_cv_t<std::remove_reference_t<HjT>>;
  if (!__builtin_is_constant_evaluated()) {
    if constexpr (std::is_integral_v<HjPlain>) hj_put_(hj_site, (unsigned long long)hj_v, hj_v < 0);
    else if constexpr (std::is_class_v<HjPlain> && std::is_trivially_destructible_v<HjPlain>) hj_words_(hj_site, (const void *)__builtin_addressof(hj_v), sizeof hj_v);
  }
  return static_cast<HjT &&>(hj_v);
}
template <class HjT> HjT hj_clock_(HjT hj_v) {
  if (!getenv("HJ_CLOCK")) return hj_v;
  if constexpr (std::is_arithmetic_v<HjT>) return HjT(atoll(getenv("HJ_CLOCK")));
  else return HjT(typename HjT::duration(atoll(getenv("HJ_CLOCK")) * 1000000007));
}
#endif
`;

const PYTHON = `def hj_see_(site, value, *, state=__import__("sys").__dict__.setdefault("hj_state", {}), os=__import__("os"), built=__import__("builtins"), only=int(__import__("os").environ.get("HJ_ONLY", -2))):
    if only >= 0 and site != only and site != only - only % ${WORDS}:
        return value
    count, last = only == -2 and state.get(site) or (0, None)
    if count >= ${VALUES}:
        return value
    kind = built.type(value)
    if kind is built.float and value.is_integer():
        hj_see_(site, built.int(value))
    elif kind is built.tuple or (kind is built.list and built.len(value) < ${WORDS}):
        for index, item in built.enumerate(value[:${WORDS - 1}] if site % ${WORDS} == 0 else ()):
            hj_see_(site + 1 + index, item)
    elif kind.__name__ == "ndarray":
        for item in value.flat[:${VALUES}]:
            hj_see_(site, item)
    elif (kind is built.int or "int" in kind.__name__[:4]) and value != last and -1 << 256 < built.int(value) < 1 << 256:
        if only > -2:
            built.print("\\n@hj", site, value)
            return value
        state[site] = count + 1, value
        os.write(1, b"\\n@hj %d %d\\n" % (site, value))
        if count + 1 == ${VALUES} and os.environ.get("HJ_LAST") == "%d" % site:
            os._exit(0)
    return value
def hj_clock_(value, *, os=__import__("os"), built=__import__("builtins")):
    if "HJ_CLOCK" not in os.environ:
        return value
    now = built.int(os.environ["HJ_CLOCK"])
    return value.fromtimestamp(now) if built.hasattr(value, "fromtimestamp") else built.type(value)(now)
`;

const SCRIPT = `
;function hjSee_(site, value) {
  const state = (globalThis.hjState_ ??= []);
  const own = (state[site] ??= { count: 0, last: undefined });
  const only = (state.only ??= Number(globalThis.process.env.HJ_ONLY ?? -2));
  if (only >= 0 ? site !== only && site !== only - (only % ${WORDS}) : own.count >= ${VALUES}) return value;
  if (Array.isArray(value) && value.length < ${WORDS} && site % ${WORDS} === 0) value.forEach((item, index) => hjSee_(site + 1 + index, item));
  if ((typeof value !== 'bigint' && !Number.isSafeInteger(value)) || value === own.last || value > 1e77 || value < -1e77) return value;
  if (only > -2) {
    if (!state.lines) globalThis.process.on('exit', () => globalThis.process.stdout.write('\\n' + state.lines.join('')));
    (state.lines ??= []).push('@hj ' + site + ' ' + value + '\\n');
    return value;
  }
  own.last = value;
  globalThis.process.stdout.write('\\n@hj ' + site + ' ' + value + '\\n');
  if (++own.count === ${VALUES} && globalThis.process.env.HJ_LAST === String(site)) globalThis.process.exit(0);
  return value;
}
function hjClock_(value) {
  const now = globalThis.process.env.HJ_CLOCK;
  return now === undefined ? value : typeof value === 'bigint' ? BigInt(now) : typeof value === 'number' ? Number(now) : value;
}
`;

const JAVA = `
final class HjProbe_ {
  static final int[] count = new int[${SLOTS}];
  static final long[] last = new long[${SLOTS}];
  static final java.io.PrintStream out = new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out));
  static final int only = java.lang.Integer.parseInt(java.lang.System.getenv().getOrDefault("HJ_ONLY", "-2"));
  static final java.lang.StringBuilder lines = new java.lang.StringBuilder("\\n");
  static { if (only > -2) java.lang.Runtime.getRuntime().addShutdownHook(new java.lang.Thread() { public void run() { out.print(lines); } }); }
  static long see(int site, long value) {
    if (only == -1 || only == site) lines.append("@hj ").append(site).append(' ').append(value).append('\\n');
    if (only > -2) return value;
    if (count[site] >= ${VALUES} || (count[site] > 0 && last[site] == value)) return value;
    last[site] = value;
    out.print(new java.lang.StringBuilder("\\n@hj ").append(site).append(' ').append(value).append('\\n').toString());
    if (++count[site] == ${VALUES} && java.lang.String.valueOf(site).equals(java.lang.System.getenv("HJ_LAST"))) java.lang.Runtime.getRuntime().halt(0);
    return value;
  }
  static int see(int site, int value) { return (int) see(site, (long) value); }
  ${['char', 'short', 'byte', 'boolean', 'float', 'double'].map((type) => `static ${type} see(int site, ${type} value) { return value; }`).join(' ')}
  static <T> T see(int site, T value) {
    if (value instanceof java.lang.Number) see(site, ((java.lang.Number) value).longValue());
    return value;
  }
  static long clock(long value) { java.lang.String now = java.lang.System.getenv("HJ_CLOCK"); return now == null ? value : java.lang.Long.parseLong(now); }
}
`;

const RUST = `
static mut HJ_STATE: [(u16, i128); ${SLOTS}] = [(0, 0); ${SLOTS}];
static mut HJ_ONLY: i64 = -3;
fn hj_put(site: usize, value: i128) {
    let only = unsafe { if HJ_ONLY == -3 { HJ_ONLY = std::env::var("HJ_ONLY").map_or(-2, |only| only.parse().unwrap_or(-2)); } HJ_ONLY };
    if only == -1 || only == site as i64 { std::print!("\\n@hj {} {}\\n", site, value); }
    if only > -2 { return; }
    let own = unsafe { &mut *std::ptr::addr_of_mut!(HJ_STATE[site]) };
    if own.0 >= ${VALUES} || (own.0 > 0 && own.1 == value) { return; }
    *own = (own.0 + 1, value);
    std::print!("\\n@hj {} {}\\n", site, value);
    if own.0 == ${VALUES} && std::env::var("HJ_LAST").map_or(false, |last| last == site.to_string()) { std::process::exit(0); }
}
pub fn hj_see<T>(site: usize, value: T) -> T {
    let (name, size, at) = (std::any::type_name::<T>(), std::mem::size_of::<T>(), &value as *const T as *const u8);
    macro_rules! word { ($kind:ty, $index:expr) => { unsafe { (at as *const $kind).add($index).read_unaligned() as i128 } } }
    match name {
        "i32" => hj_put(site, word!(i32, 0)),
        "u32" => hj_put(site, word!(u32, 0)),
        "i64" | "isize" => hj_put(site, word!(i64, 0)),
        "u64" | "usize" => hj_put(site, word!(u64, 0)),
        "i128" | "u128" => hj_put(site, word!(i128, 0)),
        _ if size <= 32 && !std::mem::needs_drop::<T>() && !name.starts_with('&') => {
            for index in 0..size / 4 { hj_put(site + 1 + index, word!(u32, index)); }
            for index in 0..size / 8 { hj_put(site + 9 + index, word!(u64, index)); }
        }
        _ => {}
    }
    value
}
pub fn hj_clock(value: std::time::SystemTime) -> std::time::SystemTime {
    let given = std::env::var("HJ_CLOCK").ok().and_then(|now| now.parse::<u64>().ok());
    given.map_or(value, |now| std::time::UNIX_EPOCH + std::time::Duration::new(now, (now % 999_999_937) as u32))
}
`;

const GO = `package main
import (hjfmt "fmt"; hjos "os"; hjreflect "reflect"; hjconv "strconv"; hjtime "time")
var hjCount [${SLOTS}]int
var hjLast [${SLOTS}]interface{}
var hjOnly = hjSetting("HJ_ONLY", -2)
func hjSetting(name string, usual int) int {
	if value, err := hjconv.Atoi(hjos.Getenv(name)); err == nil { return value }
	return usual
}
func hjPut(site int, value hjreflect.Value) {
	var number interface{}
	switch kind := value.Kind(); {
	case value.CanInt(): number = value.Int()
	case value.CanUint(): number = value.Uint()
	case kind == hjreflect.Struct && site % ${WORDS} == 0:
		for i := 0; i < value.NumField() && i < ${WORDS - 1}; i++ { hjPut(site + 1 + i, value.Field(i)) }
	case kind == hjreflect.Array && site % ${WORDS} == 0:
		for i := 0; i < value.Len() && i < ${WORDS - 1}; i++ { hjPut(site + 1 + i, value.Index(i)) }
	}
	if number == nil || hjOnly >= 0 && hjOnly != site || hjOnly == -2 && (hjCount[site] >= ${VALUES} || hjLast[site] == number) { return }
	hjLast[site] = number
	hjCount[site]++
	hjfmt.Printf("\\n@hj %d %d\\n", site, number)
	if hjCount[site] == ${VALUES} && hjSetting("HJ_LAST", -1) == site { hjos.Exit(0) }
}
func hjSee_[T interface{}](site int, value T) T {
	if hjOnly == -1 || hjOnly >= 0 && hjOnly - hjOnly % ${WORDS} == site || hjOnly == -2 && hjCount[site] < ${VALUES} { hjPut(site, hjreflect.ValueOf(value)) }
	return value
}
func hjClock_(value hjtime.Time) hjtime.Time {
	if now := int64(hjSetting("HJ_CLOCK", 0)); now > 0 { return hjtime.Unix(now, now % 999999937) }
	return value
}
`;

const script: Probe = { see: 'hjSee_', clock: 'hjClock_', after: SCRIPT };
const python: Probe = {
  see: 'hj_see_',
  clock: 'hj_clock_',
  before: PYTHON,
  assignsByStatement: true,
  needsBrackets: true,
};

/** By the language's id. */
export const PROBES: Record<string, Probe> = {
  c: { see: 'hj_see_', clock: 'hj_clock_', before: C, hasConstantGlobals: true },
  cpp: { see: 'hj_see_', clock: 'hj_clock_', before: CPP },
  java: {
    see: 'HjProbe_.see',
    clock: 'HjProbe_.clock',
    afterEntry: JAVA,
    clockCalls: /^System/,
    infersFromTarget: true,
  },
  rust: {
    see: 'crate::hj_see',
    clock: 'crate::hj_clock',
    afterEntry: RUST,
    assignsByStatement: true,
    clockCalls: /SystemTime/,
  },
  go: {
    see: 'hjSee_',
    clock: 'hjClock_',
    beside: { 'hj_probe.go': GO },
    assignsByStatement: true,
    clockCalls: /^time\.Now/,
  },
  python,
  pypy: python,
  javascript: script,
  typescript: script,
};
