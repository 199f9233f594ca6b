<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.groundswell.Groundswell</id>
  <name>Groundswell</name>
  <summary>Plan a campaign on a social network</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Given an audience and a budget, Groundswell finds whom to advertise to, whom to reward for
      referrals, and when, so that the most people hear your message by the deadline. The plan is
      worked out again as you drag a slider, and can be checked by simulation on your own contact list.
    </p>
  </description>
  <launchable type="desktop-id">groundswell.desktop</launchable>
  <provides>
    <binary>groundswell</binary>
    <binary>groundswell-cli</binary>
    <mediatype>application/x-groundswell</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
