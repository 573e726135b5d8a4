#!/bin/bash
#SBATCH --job-name=numth-shard
#SBATCH --cpus-per-task=8
#SBATCH --mem=2G
#
# sbatch --array=1-N shard.sbatch N --state DIR [OPTION...] NUMBER
#
# Task I runs shard I/N of `numth factor`. N is an argument because Slurm counts only the tasks
# that are submitted together, and one may be submitted again alone.
set -eu
shard=${SLURM_ARRAY_TASK_ID:?submit this with --array}/${1:?give the number of shards}
shift
exec numth factor -j "$SLURM_CPUS_PER_TASK" --shard "$shard" "$@"
