// Package slurm has a sweep's points computed by job arrays, through Slurm's own commands.
// docs/sweeps.md describes its use. It relies on these facts from the manual pages of Slurm 22.05.
//
// From sbatch(1):
//   - It reads a script from standard input, and moves no other file. --parsable prints the
//     job id, and perhaps ";cluster".
//   - A task finds its index in SLURM_ARRAY_TASK_ID. Indices run from 0 to MaxArraySize − 1.
//   - SBATCH_ variables override #SBATCH lines, and the command line overrides both. So the
//     script's options are given on the command line too. SBATCH_WAIT is ignored.
//   - In --output, %a is the index and %% a percent sign. A backslash turns these off, so with
//     one in the study's path the logs lack Slurm's own messages.
//   - --time is rounded up to minutes. At the limit a task gets SIGTERM, then SIGKILL. A requeued
//     task starts again from the top; it skips its cached points.
//
// From squeue(1) and scancel(1):
//   - --name selects jobs, --array gives a line for each task, --states=all includes ended ones,
//     and --all hidden partitions. scancel with --state=PENDING ends just the waiting tasks.
//   - SQUEUE_ and SCANCEL_ variables would filter the jobs, so they are dropped.
//   - The job states. One that this package does not know counts as still running.
//   - The reasons for waiting. PartitionTimeLimit, PartitionConfig, an invalid account or QOS,
//     and a limit per job or node mean never; any other is waited for.
//   - Each call burdens the controller, so the pause between calls grows from half a second to 30.
//
// From slurm.conf(5) and scontrol(1):
//   - An ended job is forgotten after MinJobAge. So only the cache says that a point is done.
//   - "scontrol show config" gives MaxArraySize (0 forbids arrays), max_array_tasks and
//     MaxJobCount, toward which each task counts.
//
// Two things are not in the manual, and the tests on a real Slurm check them: how #SBATCH lines are quoted,
// and that Slurm notes in a task's log why it ended the task.
package slurm
