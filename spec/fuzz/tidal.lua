-- A fuzzer: random, mutated and truncated text for the Tidal reader. Each block must give Lua that
-- compiles, or a fault with a place in the text. Nothing is run.
local blocks = require "neap.tidal.blocks"
local helper = require "spec.helper"
local translate = require "neap.tidal"

local TOKENS = {
  "\n", "\n  ", "\n\n", "\t", "\r\n", "\0", "\255", "\226\128\156", "\195\169", "\239\187\191",
}
for token in ([==[
  ( ) ( ) [ ] { } , ; ` ' " \ -> <- = :: .. | _ @ ~ ! $ . # - + * / % ^ ** ++ !! !!! : == /= < &&
  |+ |+| +| |* |> <| <~ ~> <$> <*> <> >>= -- {- -} :{ :} let in where do if then else case of import
  d1 p hush s n every fast rev jux stack sine range scale off id const flip map take zip foldl pure
  cycle iterate replicate subtract negate div fst mapM_ return xfadeIn setcps t1 x y f x' end nil
  0 1 -1 0.5 1e999 0x 0xff 99999999999999999999 1%0 "bd" "" "\n" "\1234567" "]]" 'a' () [] True
  (,) (+) (#) (.) ($) [1..] [1,1..2] Sound.Tidal.fast
]==]):gmatch "%S+" do
  TOKENS[#TOKENS + 1] = token
end

local IDIOMS = {
  'let f x y = fast x . slow y\n    g = (# speed 2)\nd1 $ f 2 3 $ g $ s "bd"',
  'do\n  let (a, b) = (1, 2)\n  setcps (a / b)\n  d2 $ n (run 4) |+ n "7" -- up',
  'd1 $ stack [fast k $ s "hh" | k <- [1, 3 .. 8], odd k]',
  'f p = if x > 1 then rev p else p\n  where x = 2 `div` 1 :: Int',
  'mapM_ (\\(i, x) -> p i $ s x) (zip [1 ..] ["a", "b"]) {- all -}',
  "foldr (.) id (map (flip every rev) (take 3 (iterate (* 2) 1))) $ (+ 1) <$> run 4",
  "let k = pF \"k\"\n    go 0 p = p\n    go n p = go (n - 1) (rev p)",
  't1 (xfadeIn 8) $ sound "bd" # pan (scale 0 1 sinewave1)',
}

local samples = {}
for _, block in ipairs(blocks.split(assert(io.open "examples/harbour.tidal"):read "*a")) do
  IDIOMS[#IDIOMS + 1] = block.text
end
for name in ("builders chains chance conditions harmony layers operators steps"):gmatch "%S+" do
  for line in io.lines("spec/conformance/" .. name .. ".tsv") do
    samples[#samples + 1] = line:match "\t([^\t]+)"
  end
end

local function sample(random)
  local list = random(2) == 1 and IDIOMS or samples
  return list[random(#list)]
end

local function token(random)
  return TOKENS[random(#TOKENS)]
end

-- Each is given the text cut in three, and returns what takes the place of the middle.
local MUTATIONS = {
  function() return "" end,
  function(random) return " " .. token(random) .. " " end,
  function(random, middle) return token(random) .. middle end,
  function(random, middle) return middle .. string.char(random(256) - 1) end,
  function(random, middle) return middle:rep(random(20) == 1 and random(1000) or 2) end,
  function(random) return " (" .. sample(random) .. ") " end,
}

local function mutate(random, text)
  if random(2) == 1 then -- a word for a word, which more often gets past the parser
    local _, count = text:gsub("[%w_]+", "")
    local chosen = random(count + 1)
    return (text:gsub("[%w_]+", function()
      chosen = chosen - 1
      return chosen == 0 and token(random)
    end))
  end
  local from = random(#text + 1)
  local to = from + random(12) - 2
  local middle = MUTATIONS[random(#MUTATIONS)](random, text:sub(from, to))
  return text:sub(1, from - 1) .. middle .. text:sub(to + 1)
end

local fuzzer = {}

function fuzzer.write(seed)
  local random = helper.generator(seed)
  local way, text = random(8), sample(random)
  if way == 1 then
    local tokens = {}
    for i = 1, random(12) do
      tokens[i] = token(random)
    end
    return table.concat(tokens, random(4) == 1 and "" or " ")
  elseif way == 2 then
    return text:sub(1, random(#text))
  elseif way == 3 then
    text = text .. "\n\n" .. sample(random)
  end
  for _ = 1, random(3) do
    text = mutate(random, text)
  end
  return text
end

local function check_fault(fault, block)
  local _, breaks = block.text:gsub("[\r\n]", "")
  local is_inside = fault.line >= block.line and fault.line <= block.line + breaks
  local is_bad_lua = fault.message:find "more than Lua can hold"
    and not (fault.message:find "limit" or fault.message:find "too " or fault.message:find "overf")
  if fault.message:find "%[neap%]/[%w_/.]+:%d+:" or is_bad_lua then
    return fault.message
  elseif not is_inside or fault.column < 1 then
    return "a fault has no place in the block: " .. fault.message
  end
end

-- Returns what is wrong, if anything is, and how many of the blocks were translated.
function fuzzer.try(text)
  local scope, good = translate.scope(), 0
  local options = { returns = #text % 3 > 0, is_placed = #text % 3 == 2 }
  for _, block in ipairs(blocks.split(text)) do
    local source, fault = translate.block(block.text, scope, block.line, options)
    local problem = source and select(2, load(source)) or fault and check_fault(fault, block)
    if problem then
      return problem, good
    end
    good = good + (source and 1 or 0)
  end
  return nil, good
end

return fuzzer
