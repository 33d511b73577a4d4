// Package slurmtest starts a private Slurm cluster of one node for a test.
package slurmtest

import (
	"crypto/rand"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"
)

// MaxArraySize is so low that a small sweep needs several arrays.
const MaxArraySize = 3

// The partition "work" runs jobs of up to an hour. "closed" is hidden, and holds its jobs until
// it is set to State=UP. The node claims four CPUs on any machine.
const configuration = `ClusterName=test
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={controller port}
SlurmdPort={node port}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser={user}
SlurmdUser={user}
AuthType=auth/munge
CredType=cred/munge
AuthInfo=socket={dir}/munge.socket
StateSaveLocation={dir}/state
SlurmdSpoolDir={dir}/spool
SlurmctldPidFile={dir}/slurmctld.pid
SlurmdPidFile={dir}/slurmd.pid
PlugStackConfig={dir}/plugstack.conf
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MessageTimeout=60
KillWait=5
ReturnToService=2
MaxArraySize={array size}
NodeName=node NodeHostname={host} NodeAddr=127.0.0.1 CPUs=4 RealMemory=1000
PartitionName=work Nodes=node Default=YES State=UP MaxTime=60
PartitionName=closed Nodes=node Hidden=YES State=DOWN
`

// Start runs munged, slurmctld and slurmd on loopback until the test ends, and
// points Slurm's commands at them. It skips the test if they are not installed.
func Start(t *testing.T) {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("Slurm needs Linux")
	}
	t.Setenv("PATH", os.Getenv("PATH")+":/usr/sbin")
	for _, program := range []string{"munged", "slurmctld", "slurmd", "sbatch", "squeue", "scontrol", "scancel", "sinfo"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed (Debian: munge, slurmctld, slurmd, slurm-client)", program)
		}
	}
	for _, variable := range os.Environ() {
		// On a real cluster these would lead the commands back to it.
		if name, _, _ := strings.Cut(variable, "="); slurmVariable.MatchString(name) {
			t.Setenv(name, "")
			check(t, os.Unsetenv(name))
		}
	}
	dir, me := configure(t)
	in := func(name string) string { return filepath.Join(dir, name) }
	t.Setenv("SLURM_CONF", in("slurm.conf"))

	daemon(t, dir, "munged", "--foreground", "--socket", in("munge.socket"), "--key-file", in("munge.key"),
		"--pid-file", in("munged.pid"), "--seed-file", in("munge.seed"), "--origin", "127.0.0.1")
	Await(t, "munged's socket", func() bool { _, err := os.Stat(in("munge.socket")); return err == nil })
	daemon(t, dir, "slurmctld", "-D")
	daemon(t, dir, "slurmd", "-D", "-N", "node")
	Await(t, "an idle node", func() bool {
		state, _ := exec.Command("sinfo", "--noheader", "--partition=work", "--format=%T").Output()
		return string(state) == "idle\n"
	})
	t.Cleanup(func() { // a job would outlive the daemons
		Run(t, "scancel", "--user="+me)
		Await(t, "an empty queue", func() bool { return Run(t, "squeue", "--all", "--noheader") == "" })
	})
}

var slurmVariable = regexp.MustCompile(`^(SLURM|SBATCH|SQUEUE|SCANCEL|SCONTROL|SINFO)_`)

// configure makes the cluster's folder, and returns it with the user's name.
func configure(t *testing.T) (dir, me string) {
	dir, err := os.MkdirTemp("/tmp", "slurm") //nolint:usetesting // a socket's path is short, and munged wants its folders open to all
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(dir)) })
	check(t, os.Chmod(dir, 0o755))
	account, err := user.Current()
	check(t, err)
	host, err := os.Hostname()
	check(t, err)
	host, _, _ = strings.Cut(host, ".")
	ports := freePorts(t)
	text := strings.NewReplacer("{dir}", dir, "{user}", account.Username, "{host}", host, "{array size}", fmt.Sprint(MaxArraySize),
		"{controller port}", ports[0], "{node port}", ports[1]).Replace(configuration)
	check(t, os.WriteFile(filepath.Join(dir, "slurm.conf"), []byte(text), 0o644))
	// No cgroup is used, but with the plugin for v2 slurmd would ask systemd for one.
	check(t, os.WriteFile(filepath.Join(dir, "cgroup.conf"), []byte("CgroupPlugin=cgroup/v1\n"), 0o644))
	check(t, os.WriteFile(filepath.Join(dir, "munge.key"), []byte(rand.Text()+rand.Text()), 0o600))
	check(t, os.Mkdir(filepath.Join(dir, "state"), 0o755))
	check(t, os.Mkdir(filepath.Join(dir, "spool"), 0o755))
	return dir, account.Username
}

func freePorts(t *testing.T) (ports [2]string) {
	for i := range ports {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		check(t, err)
		defer func() { check(t, listener.Close()) }()
		ports[i] = fmt.Sprint(listener.Addr().(*net.TCPAddr).Port)
	}
	return ports
}

// daemon runs a program until the test ends, and shows its log if the test failed.
func daemon(t *testing.T, dir, program string, args ...string) {
	log, err := os.Create(filepath.Join(dir, program+".log"))
	check(t, err)
	command := exec.Command(program, args...)
	command.Dir, command.Stdout, command.Stderr = dir, log, log
	check(t, command.Start())
	t.Cleanup(func() {
		_ = command.Process.Signal(syscall.SIGTERM) // it may have ended by itself
		defer time.AfterFunc(10*time.Second, func() { _ = command.Process.Kill() }).Stop()
		_ = command.Wait()
		check(t, log.Close())
		if text, _ := os.ReadFile(log.Name()); t.Failed() {
			t.Logf("%s:\n%s", program, text)
		}
	})
}

// Run returns the output of one of Slurm's commands, which must succeed.
func Run(t *testing.T, program string, args ...string) string {
	t.Helper()
	var complaint strings.Builder
	command := exec.Command(program, args...)
	command.Stderr = &complaint
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, &complaint)
	}
	return strings.TrimSpace(string(output))
}

// Await returns once the condition holds. Its deadline only keeps a broken test from hanging.
func Await(t *testing.T, what string, condition func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !condition(); time.Sleep(200 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
