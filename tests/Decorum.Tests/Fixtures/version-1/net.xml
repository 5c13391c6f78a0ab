<nets version="1">
  <net name="one-vase">
    <place name="allowed" tokens="1"/>
    <place name="done"/>
    <transition name="put">
      <in from="allowed"/>
      <in from="start" anchor="top" create="vase"/>
      <unless from="done"/>
      <make to="done"/>
    </transition>
    <call page="setting"><link place="plate" to="done"/></call>
  </net>
</nets>
