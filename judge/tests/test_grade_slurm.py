"""tools/grade-slurm on a real Slurm of one node, whose daemons this test starts and stops.

Opt in, as root: apt-get install slurm-wlm munge; HUFFMAN_TEST_SLURM=1 tools/test -R grade_slurm
"""
import os
import re
import socket
import subprocess
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from classroom import FILE, RIGHT, STUB, WRONG, Course
from harness import BUILD, ROOT, environment
from session import wait_until

SCRIPT = ROOT / "tools/grade-slurm"

# The two NoInAddrAny settings make the daemons listen only on the address of the host's name.
CONFIGURATION = """
ClusterName=test
SlurmctldHost={host}({address})
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket={home}/munge.socket
StateSaveLocation={home}/state
SlurmdSpoolDir={home}/spool
SlurmctldPidFile={home}/slurmctld.pid
SlurmdPidFile={home}/slurmd.pid
SlurmctldLogFile={home}/slurmctld.log
SlurmdLogFile={home}/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
ReturnToService=2
NodeName=localhost NodeAddr={address} CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
"""


def free_ports(count):
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1]
                for _ in range(count)]


def listening_addresses(ports):
    lines = [line.split() for table in Path("/proc/net").glob("tcp*")
             for line in table.read_text().splitlines()[1:]]
    return [".".join(map(str, bytes.fromhex(line[1].split(":")[0])[::-1])) for line in lines
            if line[3] == "0A" and int(line[1].split(":")[1], 16) in ports]


@contextmanager
def daemon(*command, env):
    with subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.terminate()


@pytest.fixture
def cluster():
    """The environment in which Slurm's commands reach it."""
    if not os.environ.get("HUFFMAN_TEST_SLURM"):
        pytest.skip("set HUFFMAN_TEST_SLURM=1")
    host = socket.gethostname()
    address = socket.gethostbyname(host)
    assert address.startswith("127."), f"{host} must name a loopback address in /etc/hosts"
    with tempfile.TemporaryDirectory() as name, ExitStack() as daemons:
        home, ports = Path(name), free_ports(2)
        home.chmod(0o755)
        (home / "munge.key").touch(0o600)
        (home / "munge.key").write_bytes(os.urandom(128))
        (home / "slurm.conf").write_text(
            CONFIGURATION.format(home=home, ports=ports, host=host.split(".")[0], address=address))
        env = environment(SLURM_CONF=home / "slurm.conf", JUDGE=BUILD / "bin/judge",
                          PATH=os.environ["PATH"] + ":/usr/sbin")
        daemons.enter_context(daemon(
            "munged", "--foreground", f"--socket={home}/munge.socket",
            *(f"--{kind}-file={home}/munge.{kind}" for kind in ("key", "pid", "seed")), env=env))
        wait_until((home / "munge.socket").exists)
        daemons.enter_context(daemon("slurmctld", "-D", env=env))
        daemons.enter_context(daemon("slurmd", "-D", "-N", "localhost", env=env))
        wait_until(lambda: len(listening_addresses(ports)) == 2)
        assert listening_addresses(ports) == [address] * 2
        yield env


def test_the_grades_equal_a_plain_runs(cluster, tmp_path):
    course = Course(tmp_path / "a course")
    course.add({f"s{number}/{FILE}": [RIGHT, WRONG, STUB][number % 3] for number in range(12)})
    course.run()
    plain = (course.out / "grades.csv").read_bytes()
    course.out = tmp_path / "by slurm"
    subprocess.run([SCRIPT, "3", "--wait", "--", *course.arguments()[1:]], env=cluster,
                   cwd=tmp_path, check=True, timeout=300)
    assert (course.out / "grades.csv").read_bytes() == plain
    shares = [int(re.search(r"(\d+) judged now", log.read_text())[1])
              for log in tmp_path.glob("slurm-*_*.out")]
    assert len(shares) == 3 and sum(shares) == 12
    assert any("0 judged now, 12 unchanged" in log.read_text() for log in tmp_path.glob("*.out"))


@pytest.mark.parametrize("arguments", [[], ["0", "--", "class"], ["4", "class"], ["4", "--"]])
def test_bad_usage_submits_nothing(arguments):
    result = subprocess.run([SCRIPT, *arguments], capture_output=True, text=True)
    assert result.returncode == 2 and result.stderr.startswith("Usage:")
