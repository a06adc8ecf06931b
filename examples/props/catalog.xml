<?xml version="1.0" encoding="UTF-8"?>
<catalogs>
  <catalog>
    <define name="lookup" className="org.apache.commons.chain.generic.LookupCommand" />
    <chain name="main">
      <command className="props.Load" />
      <lookup catalogName="commands" nameKey="command" />
    </chain>
  </catalog>
  <catalog name="commands">
    <command name="list" className="props.List" />
    <command name="ascii" className="props.List" escapeUnicode="true" />
    <command name="check" className="props.CheckMessages" />
  </catalog>
</catalogs>
