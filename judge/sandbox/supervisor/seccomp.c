/*
 * Which system calls a run may make. What is not listed answers ENOSYS, as on an old kernel, so
 * runtimes fall back by themselves and calls added to Linux later are closed from the start.
 * Left out on purpose: sockets, ptrace, io_uring, mounts, keys, System V IPC, memfd_create,
 * setsid, setpgid, clone3, and all that changes a file's metadata, which Landlock does not cover.
 */
#include "supervisor.h"
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>

#if defined(__x86_64__)
#define ARCHITECTURE AUDIT_ARCH_X86_64
#elif defined(__aarch64__)
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#else
#error "the sandbox supports x86-64 and AArch64"
#endif

#define ALLOW SECCOMP_RET_ALLOW
#define FAIL(error) (SECCOMP_RET_ERRNO | (error))
enum { RSEQ = 334, CLOSE_RANGE = 436, FACCESSAT2 = 439, EPOLL_PWAIT2 = 441, CALLS = 442 };

static const short harmless[] = {
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_preadv, SYS_pwritev, SYS_lseek,
    SYS_close, CLOSE_RANGE, SYS_dup, SYS_dup3, SYS_pipe2, SYS_sendfile, SYS_fsync, SYS_fdatasync, SYS_ftruncate,
    SYS_fadvise64, SYS_fstat, SYS_newfstatat, SYS_statx, SYS_statfs, SYS_fstatfs, SYS_faccessat, FACCESSAT2,
    SYS_readlinkat, SYS_getdents64, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_umask, SYS_mkdirat, SYS_unlinkat,
    SYS_renameat2, SYS_linkat, SYS_mmap, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync,
    SYS_mincore, SYS_brk, SYS_membarrier, SYS_futex, SYS_set_tid_address, SYS_set_robust_list, SYS_sched_yield,
    SYS_sched_getaffinity, SYS_sched_getparam, SYS_sched_getscheduler, SYS_sched_get_priority_max,
    SYS_sched_get_priority_min, SYS_getpriority, SYS_getcpu, SYS_rt_sigaction, SYS_rt_sigprocmask,
    SYS_rt_sigreturn, SYS_rt_sigsuspend, SYS_rt_sigpending, SYS_rt_sigtimedwait, SYS_sigaltstack,
    SYS_restart_syscall, SYS_clock_gettime, SYS_clock_getres, SYS_clock_nanosleep, SYS_gettimeofday,
    SYS_nanosleep, SYS_getitimer, SYS_setitimer, SYS_timerfd_create, SYS_timerfd_settime, SYS_times, SYS_ppoll,
    SYS_pselect6, SYS_epoll_create1, SYS_epoll_ctl, SYS_epoll_pwait, EPOLL_PWAIT2, SYS_eventfd2, SYS_getpid,
    SYS_getppid, SYS_gettid, SYS_getpgid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid, SYS_getgroups,
    SYS_getresuid, SYS_getresgid, SYS_capget, SYS_getrusage, SYS_getrlimit, SYS_setrlimit, SYS_getrandom,
    SYS_uname, SYS_sysinfo, SYS_execve, SYS_wait4, SYS_waitid, SYS_exit, SYS_exit_group, SYS_sendto,
    SYS_recvfrom, SYS_recvmsg, SYS_shutdown, SYS_getsockname, SYS_getsockopt, SYS_renameat,
#ifdef __x86_64__
    RSEQ, SYS_arch_prctl, SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_getdents, SYS_creat, SYS_mkdir,
    SYS_rmdir, SYS_unlink, SYS_rename, SYS_link, SYS_dup2, SYS_pipe, SYS_poll, SYS_select, SYS_pause, SYS_alarm,
    SYS_time, SYS_getpgrp, SYS_epoll_create, SYS_epoll_wait, SYS_eventfd,
#endif
};

static struct sock_filter code[512];
static unsigned short length;

static void emit(unsigned short operation, uint32_t value, int if_true, int if_false) {
  code[length++] = (struct sock_filter){operation, if_true, if_false, value};
}

static void load(size_t offset) { emit(BPF_LD | BPF_W | BPF_ABS, offset, 0, 0); }
static void answer(uint32_t action) { emit(BPF_RET | BPF_K, action, 0, 0); }

static void always(int call, uint32_t action) {
  emit(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 1);
  answer(action);
}

/* `listed` if the masked argument is one of the values, else `other`. The kernel reads each of these as 32 bits. */
static void by_argument(int call, int argument, uint32_t mask, const uint32_t *values, int count, uint32_t listed, uint32_t other) {
  emit(BPF_JMP | BPF_JEQ | BPF_K, call, 0, count + 4);
  load(offsetof(struct seccomp_data, args) + argument * sizeof(uint64_t));
  emit(BPF_ALU | BPF_AND | BPF_K, mask, 0, 0);
  for (int i = 0; i < count; i++) emit(BPF_JMP | BPF_JEQ | BPF_K, values[i], count - i, 0);
  answer(other);
  answer(listed);
}

#define VALUES(...) (const uint32_t[]){__VA_ARGS__}, COUNT(((const uint32_t[]){__VA_ARGS__}))

/* Neighbouring numbers share one test, because the kernel compiles this filter anew for every run. */
static void allow_harmless_calls(void) {
  bool allowed[CALLS + 1] = {false};
  for (size_t i = 0; i < COUNT(harmless); i++) allowed[harmless[i]] = true;
  int jumps[CALLS], jump_count = 0;
  for (int call = 1; call <= CALLS; call++) {
    if (allowed[call] == allowed[call - 1]) continue;
    jumps[jump_count++] = length;
    emit(BPF_JMP | BPF_JGE | BPF_K, call, 0, 0);
  }
  int refuse = length, accept = length + 1;
  for (int i = 0; i < jump_count; i++) {
    struct sock_filter *jump = &code[jumps[i]];
    jump->jf = (allowed[jump->k - 1] ? accept : refuse) - jumps[i] - 1;
  }
  answer(FAIL(ENOSYS));
  answer(ALLOW);
}

int restrict_system_calls(const struct box *box) {
  const uint32_t all = ~0u, self = syscall(SYS_getpid), denied = FAIL(EPERM);
  const uint32_t new_namespaces = CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWPID | CLONE_NEWNET | CLONE_NEWIPC | CLONE_NEWUTS | CLONE_NEWCGROUP;
  /* Without mounts, chmod reaches the user's files. A package's script is told that it worked; the judge sets the modes. */
  const uint32_t change_mode = box->scripted && !box->namespaces ? FAIL(0) : ALLOW;
  length = 0;
  load(offsetof(struct seccomp_data, arch));
  emit(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0);
  answer(SECCOMP_RET_KILL_PROCESS);
  load(offsetof(struct seccomp_data, nr));

  /* Before its third version, Landlock lets a read-only open truncate the file. */
  by_argument(SYS_openat, 2, O_ACCMODE | O_TRUNC, VALUES(O_TRUNC, O_ACCMODE | O_TRUNC), denied, ALLOW);
#ifdef __x86_64__
  by_argument(SYS_open, 1, O_ACCMODE | O_TRUNC, VALUES(O_TRUNC, O_ACCMODE | O_TRUNC), denied, ALLOW);
  always(SYS_fork, may_fork(box) ? ALLOW : denied);
  always(SYS_vfork, may_fork(box) ? ALLOW : denied);
  if (box->compiling) always(SYS_chmod, change_mode);
#endif
  if (box->compiling) always(SYS_fchmod, change_mode), always(SYS_fchmodat, change_mode);
  if (box->compiling && box->scripted) always(SYS_utimensat, change_mode);
  if (may_fork(box)) by_argument(SYS_clone, 0, new_namespaces, VALUES(0), ALLOW, denied);
  else by_argument(SYS_clone, 0, new_namespaces | CLONE_THREAD, VALUES(CLONE_THREAD), ALLOW, denied);

  if (box->namespaces) {
    always(SYS_kill, ALLOW), always(SYS_tgkill, ALLOW), always(SYS_tkill, ALLOW);
  } else {
    by_argument(SYS_kill, 0, all, VALUES(self), ALLOW, denied);
    by_argument(SYS_tgkill, 0, all, VALUES(self), ALLOW, denied);
    by_argument(SYS_tkill, 0, all, VALUES(self), ALLOW, denied);
  }
  /* A descriptor's owner is sent its signals, and a lease stalls others who open the file. */
  by_argument(SYS_fcntl, 1, all, VALUES(F_SETOWN, F_SETOWN_EX, F_SETLEASE, F_SETPIPE_SZ), denied, ALLOW);
  by_argument(SYS_ioctl, 1, all, VALUES(FIONBIO, FIONREAD, FIOCLEX, FIONCLEX), ALLOW, FAIL(ENOTTY));
  by_argument(SYS_prctl, 0, all, VALUES(PR_SET_NAME, PR_GET_NAME), ALLOW, FAIL(EINVAL));
  by_argument(SYS_prlimit64, 0, all, VALUES(0), ALLOW, denied);
  /* Runtimes use a connected pair as a pipe. A datagram pair could also send to any address. */
  by_argument(SYS_socketpair, 1, 0xf, VALUES(SOCK_STREAM, SOCK_SEQPACKET), ALLOW, denied);
  /* Go's linker goes on without this only after this very error. */
  always(SYS_fallocate, FAIL(EOPNOTSUPP));
  /* Mono and .NET stop where these fail. They are told that it worked, and nothing changes. */
  always(SYS_sched_setscheduler, FAIL(0)), always(SYS_sched_setaffinity, FAIL(0)), always(SYS_mlock, FAIL(0));
  always(SYS_socket, FAIL(EACCES));
  allow_harmless_calls();

  struct sock_fprog filter = {length, code};
  return syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, 0, &filter);
}
