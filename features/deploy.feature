description = Deployment from the plugins folders, and settings
required = true
only = plugins features settings serve job-worker
site = true
# With the toolkits for design, or a plugin on one would be reported as waiting by each command that does not design.
bundles = \
  org.osgi.service.log org.apache.felix.configadmin org.apache.felix.metatype \
  org.apache.felix.fileinstall trunkline-deploy \
  commons-math3 trunkline-call-toolkit trunkline-design-toolkit
# Started by the first process that asks to watch the folders.
idle = org.apache.felix.fileinstall
