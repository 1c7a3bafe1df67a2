-- The picture. The moon swells on the kick, stars flash on the hats, and hills rise with the bass.
local g = love.graphics

local scene = { CYCLES_IN_VIEW = 1 }

local WIDTH, HEIGHT, RING_Y, LANE_WIDTH = 800, 500, 420, 84
local KEYS = { "D", "F", "J", "K" }
local COLOURS = { { 1, 0.45, 0.45 }, { 1, 0.76, 0.35 }, { 0.45, 0.9, 0.7 }, { 0.5, 0.72, 1 } }
local small, large = g.newFont(14), g.newFont(34)

local pulses = { moon = 0, hills = 0, 0, 0, 0, 0 } -- the numbered ones are the rings
local stars, sparks, notice = {}, {}, { text = "", alpha = 0 }
for i = 1, 70 do
  stars[i] = { x = love.math.random(WIDTH), y = love.math.random(320), flash = 0 }
end

local sky = g.newMesh {
  { 0, 0, 0, 0, 0.04, 0.05, 0.15 },
  { WIDTH, 0, 0, 0, 0.04, 0.05, 0.15 },
  { WIDTH, HEIGHT, 0, 0, 0.5, 0.24, 0.42 },
  { 0, HEIGHT, 0, 0, 0.5, 0.24, 0.42 },
}

---@param lane integer
---@return number
local function lane_x(lane)
  return WIDTH / 2 + (lane - 2.5) * LANE_WIDTH
end

---@param colour number[]
---@param alpha number
local function tint(colour, alpha)
  g.setColor(colour[1], colour[2], colour[3], alpha)
end

---@param event table
function scene.hear(event)
  if event.value.s == "bd" then
    pulses.moon = 1
  elseif event.stream == "bass" then
    pulses.hills = 1
  elseif event.stream == "hats" or event.stream == "sparkle" then
    stars[love.math.random(#stars)].flash = 1
  end
end

---@param text string shown for some seconds
function scene.tell(text)
  notice.text, notice.alpha = text, 4
end

---@param lane integer
function scene.press(lane)
  pulses[lane] = 1
end

---@param lane integer
function scene.burst(lane)
  for _ = 1, 24 do
    local angle, speed = love.math.random() * 2 * math.pi, love.math.random(40, 130)
    table.insert(sparks, { lane = lane, angle = angle, speed = speed, age = 0 })
  end
end

---@param dt number
function scene.update(dt)
  notice.alpha = notice.alpha - dt
  for name, pulse in pairs(pulses) do
    pulses[name] = pulse * math.exp(-7 * dt)
  end
  for _, star in ipairs(stars) do
    star.flash = star.flash * math.exp(-3 * dt)
  end
  for i = #sparks, 1, -1 do
    sparks[i].age = sparks[i].age + 1.5 * dt
    if sparks[i].age >= 1 then
      table.remove(sparks, i)
    end
  end
end

---@param colour number[]
---@param x number
---@param y number
---@param radius number
local function draw_light(colour, x, y, radius)
  tint(colour, 0.035)
  for step = 1, 8 do
    g.circle("fill", x, y, radius * (1 + step * step / 56), 48)
  end
  tint(colour, 1)
  g.circle("fill", x, y, radius, 48)
  g.circle("line", x, y, radius, 48)
end

---@param colour number[]
---@param x number
---@param y number
local function draw_lantern(colour, x, y)
  draw_light(colour, x, y, 17)
  g.setColor(1, 1, 0.9, 0.3)
  g.ellipse("fill", x, y, 11, 17, 48)
  g.ellipse("fill", x, y, 5, 17, 48)
  g.setColor(0.55, 0.33, 0.25)
  g.rectangle("fill", x - 8, y - 20, 16, 5, 2)
  g.rectangle("fill", x - 8, y + 15, 16, 5, 2)
end

---@param glow number
---@param now number
local function draw_land(glow, now)
  g.setColor(0.6 + 0.4 * glow, 0.75 + 0.25 * glow, 1)
  g.draw(sky)
  for _, star in ipairs(stars) do
    g.setColor(1, 1, 1, 0.35 + 0.65 * star.flash)
    g.circle("fill", star.x, star.y, 1 + 2.5 * star.flash, 12)
  end
  draw_light({ 1, 0.95, 0.82 }, 680, 110, 36 + 6 * pulses.moon)
  for depth = 1, 3 do
    g.setColor(0.22 - 0.06 * depth, 0.13 - 0.03 * depth, 0.31 - 0.07 * depth)
    for x = 0, WIDTH, 2 do
      local along = (x + now * 12 * depth) / 110 + depth * 2
      local rise = (math.sin(along) + 0.4 * math.sin(2.3 * along)) * (18 + 4 * pulses.hills)
      g.rectangle("fill", x, 300 + 42 * depth - rise, 2, HEIGHT)
    end
  end
end

---@param lanterns table[]
---@param now number
local function draw_lanes(lanterns, now)
  for lane, colour in ipairs(COLOURS) do
    local x = lane_x(lane)
    tint(colour, 0.14)
    g.line(x, 0, x, RING_Y - 24)
    tint(colour, 0.1 + 0.6 * pulses[lane])
    g.circle("fill", x, RING_Y, 24, 48)
    tint(colour, 1)
    g.circle("line", x, RING_Y, 24 + 4 * pulses[lane], 48)
    g.printf(KEYS[lane], small, x - 20, RING_Y + 36, 40, "center")
  end
  for _, lantern in ipairs(lanterns) do
    local y = RING_Y * (1 - (lantern.cycle - now) / scene.CYCLES_IN_VIEW)
    draw_lantern(COLOURS[lantern.lane], lane_x(lantern.lane), y)
  end
  for _, spark in ipairs(sparks) do
    local distance = spark.speed * math.sqrt(spark.age)
    local x = lane_x(spark.lane) + distance * math.cos(spark.angle)
    tint(COLOURS[spark.lane], 1 - spark.age)
    g.circle("fill", x, RING_Y + distance * math.sin(spark.angle), 2.5, 12)
  end
end

---@param game table
---@param now number
function scene.draw(game, now)
  g.setLineWidth(2)
  draw_land(game.glow, now)
  draw_lanes(game.lanterns, now)
  g.setColor(1, 1, 1, 0.9)
  g.print(game.score, large, 28, 20)
  g.print(("%s    streak %d"):format(game.section, game.streak), small, 30, 64)
  if game.is_paused or game.score == 0 then
    local hint = game.is_paused and "Paused" or "Catch the lanterns, and the band joins in"
    g.printf(hint, small, 0, 220, WIDTH, "center")
  end
  g.setColor(1, 1, 1, math.min(notice.alpha, 1))
  g.printf(notice.text, small, 30, 110, 200)
  g.setColor(1, 1, 1, 0.5)
  g.print("S  save\nL  load\nR  read the song again", small, 30, HEIGHT - 76)
  g.setColor(1, 1, 1, 0.15)
  g.rectangle("fill", 30, 90, 140, 5)
  tint(COLOURS[2], 1)
  g.rectangle("fill", 30, 90, 140 * game.glow, 5)
end

return scene
