<?xml version="1.0" encoding="UTF-8"?>
<settings>
  <number name="content.upload.megabytes" default="50">The largest file that editors can upload, in MB; limit.upload must allow as much.</number>
</settings>
