---@param settings table
function love.conf(settings)
  settings.identity, settings.window.title = "neap-lanterns", "Lanterns"
  settings.window.width, settings.window.height = 800, 500
  settings.modules.physics, settings.modules.joystick = false, false
end
