<!-- Results go to standard output, so the log goes to standard error. `dc demo` moves it to a file. -->
<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="log" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="dc1520" level="${DC_LOG:-INFO}"/>
  <!-- These repeat every failed attempt to connect. The callers report an outage once, in their own words. -->
  <logger name="org.apache.kafka" level="ERROR"/>
  <logger name="kafka" level="ERROR"/>
  <logger name="state.change.logger" level="ERROR"/>
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <logger name="reactor.netty.http.client" level="ERROR"/>
  <logger name="org.springframework.transaction.support.TransactionTemplate" level="OFF"/>
  <!-- It prints a stack trace whenever a Modbus client hangs up. -->
  <logger name="com.digitalpetri.modbus.tcp.server.NettyTcpServerTransport" level="OFF"/>
  <!-- The gateway tells of a broken or slow link to a device itself. -->
  <logger name="com.digitalpetri.modbus.tcp.client.NettyTcpClientTransport" level="OFF"/>
  <logger name="com.digitalpetri.modbus.client.ModbusTcpClient" level="ERROR"/>
  <!-- So does this when a device does. The gateway says which station it cannot read, and why. -->
  <logger name="com.digitalpetri.modbus.tcp.client.NettyTcpClientTransport" level="OFF"/>
  <logger name="org.testcontainers" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="log"/>
  </root>
</configuration>
