<?xml version="1.0" encoding="UTF-8"?>
<mcvideo-user-profile xmlns="urn:3gpp:ns:mcvideo:user-profile:1.0"/>
