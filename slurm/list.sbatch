#!/bin/bash
#SBATCH --job-name=numth-list
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#
# sbatch --array=1-N list.sbatch N FILE
#
# Task I factors the I-th of N pieces of FILE into FILE.IofN, unless that exists. The task that
# finds all N there joins them into FILE.out. Each file gets its name only once it is whole.
set -euo pipefail
task=${SLURM_ARRAY_TASK_ID:?submit this with --array}
count=${1:?give the number of pieces}
list=${2:?give the file of numbers}
partial=$list.partial-$SLURM_JOB_ID
trap 'rm -f "$partial"' EXIT

if [ ! -e "$list.${task}of$count" ]; then
    split -n "l/$task/$count" "$list" | numth factor -j "$SLURM_CPUS_PER_TASK" > "$partial"
    mv "$partial" "$list.${task}of$count"
fi

pieces=()
for ((i = 1; i <= count; i++)); do
    pieces+=("$list.${i}of$count")
    [ -e "${pieces[-1]}" ] || exit 0
done
cat "${pieces[@]}" > "$partial"
mv "$partial" "$list.out"
