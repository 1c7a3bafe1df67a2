// Strudel's side. It follows the method of bench/speed/timing.lua, and prints a line for each
// workload and slicing: name, slices, microseconds a cycle, onsets in the counted cycles.
import { readFileSync } from "node:fs";
import { Fraction, rev, s, saw, sine, stack } from "@strudel/core";
import { mini } from "@strudel/mini";

const [counted, batch, rounds, least] = process.argv.slice(2).map(Number);
const vocabulary = { m: mini, rev, s, saw, sine, stack };

const build = (code) =>
  new Function(...Object.keys(vocabulary), `return ${code}`)(...Object.values(vocabulary));

// JavaScript is strict, so an event that has been returned has its whole and its value.
function countOnsets(pattern, slices, firstCycle, cycles) {
  let onsets = 0;
  let from = Fraction(firstCycle);
  const step = Fraction(1).div(slices);
  for (let i = 0; i < cycles * slices; i++) {
    const to = from.add(step);
    for (const event of pattern.queryArc(from, to)) if (event.hasOnset()) onsets++;
    from = to;
  }
  return onsets;
}

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function bestSeconds(pattern, slices) {
  let best = Infinity;
  for (let round = 0, cycle = counted; round < rounds; round++) {
    const began = cpuSeconds();
    const firstCycle = cycle;
    for (; cpuSeconds() - began < least; cycle += batch) countOnsets(pattern, slices, cycle, batch);
    best = Math.min(best, (cpuSeconds() - began) / (cycle - firstCycle));
  }
  return best;
}

for (const line of readFileSync("bench/workloads.tsv", "utf8").split("\n").slice(1)) {
  const [name, , , code] = line.split("\t");
  if (!code) continue;
  const pattern = build(code);
  for (const slices of [32, 1]) {
    const onsets = countOnsets(pattern, slices, 0, counted);
    bestSeconds(pattern, slices); // for the compiler to settle
    console.log([name, slices, bestSeconds(pattern, slices) * 1e6, onsets].join("\t"));
  }
}
