<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-groundswell">
    <comment>Groundswell scenario</comment>
    <sub-class-of type="application/json"/>
    <icon name="groundswell"/>
    <glob pattern="*.groundswell"/>
  </mime-type>
</mime-info>
