description = The planning server, with its web page and HTTP API
# The other two show its settings.
only = serve settings plugins
# SPI Fly comes first: it lets SLF4J find Logback.
bundles = \
  org.apache.aries.spifly.dynamic.framework.extension slf4j-api logback-core logback-classic \
  jackson-core jackson-annotations jackson-databind sqlite-jdbc commons-io commons-fileupload \
  org.apache.felix.http.servlet-api org.apache.felix.http.jetty12 \
  trunkline-server-store trunkline-server-page trunkline-server
# Started by the server, once it knows where to log and where to listen.
idle = logback-classic org.apache.felix.http.jetty12
