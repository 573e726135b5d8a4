#!/bin/bash
#SBATCH --job-name=numth-finish
#SBATCH --cpus-per-task=8
#SBATCH --mem=2G
#SBATCH --error=slurm-%j.out
#
# sbatch --dependency=afterany:JOB --output=FILE finish.sbatch --state DIR [OPTION...] NUMBER
#
# Does whatever the shards of JOB left undone, and prints the answer.
exec numth factor -j "$SLURM_CPUS_PER_TASK" "$@"
