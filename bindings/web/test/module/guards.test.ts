// One player meets every bad piece in turn, while a tone plays.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startHarness } from "../support/browser.js";
import { openProbe, tone } from "./probe.js";

const harness = await startHarness({ autoplay: true });
after(() => harness.close());
const probe = await openProbe(harness, { buffer: 0.3 });
const GOOD = tone(440);

/** Plays a piece over the tone. Returns its error or first message, and the share of that time with sound. */
function attempt(code: string, isLate: boolean, language: "lua" | "tidal" = "lua") {
  return probe.evaluate(async (p, { good, code, isLate, language }) => {
    await p.player.play(good);
    await p.hear(440);
    p.messages.length = 0;
    const start = p.context.currentTime;
    const playing = p.player.play(code, { language });
    if (isLate) await playing.then(() => p.until(() => p.messages.some(({ kind }) => kind === "error")));
    const problem = isLate ? p.messages.find(({ kind }) => kind === "error") : await p.failure(playing);
    const samples = await p.between(start, p.context.currentTime + 0.3);
    await p.hear(440);
    const text = problem && ("text" in problem ? problem.text : problem.message);
    return { text: text ?? "", line: problem?.line, sound: samples.filter(Boolean).length / samples.length };
  }, { good: GOOD, code, isLate, language });
}

const LOOP = "while true do end";
const ENDLESS = /stopped after 2 seconds/;
const AT_ONCE: [string, string, RegExp][] = [
  ["a loop", LOOP, ENDLESS],
  ["a loop round pcall, xpcall and coroutines",
    `local function f() ${LOOP} end while true do pcall(coroutine.wrap(function() xpcall(f, f) end)) end`, ENDLESS],
  ["a string pattern that backtracks", '("a"):rep(200):find(("a-"):rep(20) .. "b")', ENDLESS],
  ["a finalizer", `setmetatable({}, { __gc = function() ${LOOP} end }) collectgarbage()`, /__gc is not available/],
  ["deep recursion", "local function f() return 1 + f() end f()", /stack overflow|not enough memory/],
  ["deep recursion through C", 'local function f() return (("x"):gsub(".", f)) end f()', /stack overflow/],
  ["one huge string", 'local text = ("x"):rep(1e9)', /not enough memory/],
  ["a heap that grows", 'kept = {} while true do pcall(function() kept[#kept + 1] = ("x"):rep(1e4) end) end', /not enough memory/],
  ["a query that is too large", 's"bd*4000000":rev():rev():filterValues(function() return false end):query(0, 9)', /limit|memory|stopped/],
];
for (const [name, code, message] of AT_ONCE) {
  test(`${name} gets a message, and the music goes on`, async () => {
    const { text, line, sound } = await attempt(`d1(silence);\n${code}`, false);
    assert.match(text, message);
    assert.equal(line, 2);
    assert.ok(sound > 0.7, `sound for ${sound} of the time`);
  });
}

const LATER: [string, string, RegExp][] = [
  ["a loop in at", `at(getnow() + 0.3, function() ${LOOP} end)`, ENDLESS],
  ["a loop of sleeps that take no time", "while true do sleep(0) end", /endless loop|without end/],
  ["a function that multiplies", "local function f() at(0, f) at(0, f) end sleep(0.01) f()", /stopped|not enough memory/],
  ["a loop in a pattern's function",
    `local stop = getnow() + 2.5 setcps(2) d2(s"bd":gain(0):filterWhen(function(t) while t > stop do end return true end))`, /ran for over 100 ms/],
];
for (const [name, code, message] of LATER) {
  test(`${name} gets a message, and the music goes on`, async () => {
    const { text, sound } = await attempt(`${GOOD}\n${code}`, true);
    assert.match(text, message);
    assert.ok(sound > 0.7, `sound for ${sound} of the time`);
  });
}

const UNREACHABLE = "table.move({}, 1, 1 << 50, 1, {})";

test("a loop that no limit reaches starts the worker again, with the last good version", async () => {
  const before = await probe.evaluate((p) => p.player.now());
  assert.match((await attempt(UNREACHABLE, false)).text, /the engine was stopped/);
  assert.ok((await probe.evaluate((p) => p.player.now())) > before);
  assert.match((await attempt(`${GOOD} sleep(0.1) ${UNREACHABLE}`, true)).text, /goes on without/);
});

test("a piece reaches nothing outside it", async () => {
  const refused = [
    'io.open("x")', 'os.execute("x")', 'os.getenv("x")', "os.exit()", "debug.sethook()", 'package.loadlib("x", "y")',
    'require "neap.core"', 'require "neap.web.live"', 'dofile "x"', 'neap.player { clock = "pulled" }',
    'assert(load("\\27Lua", "x", "b"))', 'load("return io.open")()', 'getmetatable("").__index = {}',
    'getmetatable(s"bd").__gc()', 'collectgarbage "stop"', 'draw(s"bd", 1, "x.svg")', "osctarget { to = 3333 }",
    'addsoundfont "x.sf2"', "enableLink()",
  ];
  const messages = await probe.evaluate(async (p, pieces) => {
    const messages: string[] = [];
    for (const piece of pieces) messages.push(await p.player.play(piece).then(() => "allowed", (error: Error) => error.message));
    return messages;
  }, refused);
  messages.forEach((message, i) => assert.match(message, /browser|binary chunk|index a nil value/, refused[i]));
});

test("a piece cannot spoil the next", async () => {
  const printed = await probe.evaluate(async (p, next) => {
    await p.player.play(`register("fade", { "pattern" }, rev) register("mine", { "pattern" }, rev)
      neap.import() leaked = true local next = next
      for _, library in ipairs { string, table, math, coroutine, require "neap.lists", scaleTable, neap, _G } do
        for name in next, library do library[name] = nil end
      end`);
    p.messages.length = 0;
    await p.player.play(`${next} fade(1, 1) print(leaked, rawget(neap, "mine"), ("a"):upper(), next(scaleTable) ~= nil)`);
    await p.hear(350);
    await p.player.play('d1 $ s "sine*4" # legato 1 # freq (fromIntegral (sum [100, 100]))', { language: "tidal" });
    await p.hear(200);
    return p.messages.map(({ text }) => text);
  }, tone(350));
  assert.deepEqual(printed, ["nil\tnil\tA\ttrue"]);
});

test("a piece that takes longer to render than to play can still be replaced", async () => {
  await probe.evaluate(async (p, good) => {
    const underruns = p.player.underruns;
    await p.player.play('for i = 1, 16 do neap.p(i, s"supersaw*9000":legato(900):lpf(900):phaserrate(1)) end');
    await p.until(() => p.player.underruns > underruns);
    await p.wait(2);
    await p.player.play(good);
    await p.hear(440);
  }, GOOD);
});

test("a flood of printing is cut short", async () => {
  const messages = await probe.evaluate(async (p) => {
    p.messages.length = 0;
    await p.player.play("for i = 1, 10000 do print(i) end");
    return p.messages;
  });
  assert.deepEqual([messages.length, messages.at(-1)?.text], [201, "left out 9800 more messages"]);
});
